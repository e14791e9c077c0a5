import type { Host } from '../../contract/host.js';
import { setText } from '../../core/render/dom.js';
import type { Progress } from '../../reading/download.js';

const WORDS = { loading: 'Loading…', incomplete: 'Not all items could be loaded.', retry: 'Try again' };

/** What the reader sees of a file that is on its way: a bar, and after rows that are not all, a word and a button. */
export class Signs {
  readonly #bar = document.createElement('progress');
  readonly #more = Object.assign(document.createElement('slot'), { name: 'loading-more' });
  readonly #failure = document.createElement('div');
  readonly #text = new Text();
  readonly #label = new Text();
  readonly #button = Object.assign(document.createElement('button'), { type: 'button' });
  #hasProgress = false;
  readonly #host: Host;

  constructor(host: Host, retry: () => void) {
    this.#host = host;
    this.#failure.setAttribute('part', 'incomplete');
    this.#button.setAttribute('part', 'retry');
    const message = Object.assign(document.createElement('span'), { role: 'alert' });
    message.append(this.#text);
    this.#button.append(this.#label);
    this.#failure.append(message, this.#button);
    this.#button.addEventListener('click', () => {
      // The button is about to go, and must not take the focus with it.
      if (this.#button.matches(':focus')) host.viewport?.focus({ preventScroll: true });
      retry();
    });
  }

  /** Words that counted along would be announced at every step. With `undefined`, the bar goes. */
  setProgress(progress: Progress | undefined): void {
    this.#hasProgress = !!progress;
    if (progress?.total) this.#bar.value = progress.loaded / progress.total;
    else this.#bar.removeAttribute('value');
  }

  /** @param rest What has become of the rest of a file whose first rows are shown. */
  show(rest: 'arriving' | 'broken' | undefined): void {
    const { element, internals, viewport } = this.#host;
    const words = { ...WORDS, ...element.words };
    const frame = element.shadowRoot?.querySelector('.frame');
    const loading = element.shadowRoot?.querySelector('[name=loading]');
    internals.states?.[rest === 'arriving' ? 'add' : 'delete']('loading-more');
    // Screen readers pass over what is busy, and these rows are there to be read.
    if (rest && viewport) viewport.ariaBusy = null;
    this.#bar.ariaLabel = words.loading;
    put(this.#bar, rest === 'arriving' ? this.#more : this.#hasProgress && loading);
    put(this.#more, rest === 'arriving' && frame);
    put(this.#failure, rest === 'broken' && frame);
    setText(this.#text, rest === 'broken' ? words.incomplete : '');
    setText(this.#label, words.retry);
  }
}

function put(node: Element, parent: Element | false | null | undefined): void {
  if (!parent) node.remove();
  else if (node.parentNode !== parent) parent.append(node);
}
