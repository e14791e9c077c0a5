import { mount } from '../helpers/lists.js';
import { spy, until } from '../helpers/page.js';
import { isLoaded, rowAt, viewportOf } from '../helpers/view.js';

export const idsOf = (element) => element.items.map(({ id }) => Number(id));
export const numbers = (count, first = 1) => Array.from({ length: count }, (_, place) => first + place);
export const records = (count, first) => numbers(count, first).map((id) => ({ id, name: `Tree ${id}` }));
export const messagesOf = (element) => element.errors.map(({ error }) => error.message);
export const isQuiet = (element) => !viewportOf(element).ariaBusy;
export const loaded = (element) => until(() => element.total && isLoaded(element) && isQuiet(element));

export const open = (src, attributes = '', properties = {}) =>
  mount(`<v-list style="height:400px" item-height="20" ${attributes}></v-list>`, { ...properties, src });

/** Collects the warnings from now on, and keeps them from the console. */
export function warningsOf(element) {
  const warnings = [];
  element.addEventListener('list-warning', (event) => {
    event.preventDefault();
    warnings.push(event.detail);
  });
  return warnings;
}

/** Goes to the first row that is not loaded, again and again, until there is none or the list reports an error. */
export async function readAll(element) {
  await until(() => {
    if (element.errors.length) return true;
    const missing = numbers(element.total, 0).find((index) => element.getItemAt(index) === undefined);
    element.scrollToIndex(missing ?? element.total);
    const isOpenEnded = rowAt(element, element.total - 1)?.ariaSetSize === '-1';
    return element.total && missing === undefined && isQuiet(element) && !isOpenEnded;
  });
  return idsOf(element);
}

/** Has `answer` stand in for a server. It gets the query, and gives a body or a `Response`. Returns the calls of `fetch`. */
export function serveBy(answer) {
  return spy(window, 'fetch', async (url, options) => {
    const body = await answer(Object.fromEntries(new URL(url).searchParams), options);
    options.signal.throwIfAborted();
    return Object.defineProperty(body instanceof Response ? body : Response.json(body), 'url', { value: url });
  });
}

export const refusal = (status, headers) => new Response('{}', { status, headers });
