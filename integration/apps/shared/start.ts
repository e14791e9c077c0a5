import { query } from './contacts.js';

type Start = (root: HTMLElement) => unknown;

/** Starts an app afresh, or on a server's markup: at once, or when a test says so. */
export function start(render: Start, hydrate: Start): void {
  const root = document.querySelector('#app') as HTMLElement;
  if (!root.hasChildNodes()) render(root);
  else if (query.has('late')) addEventListener('hydrate', () => hydrate(root));
  else hydrate(root);
}
