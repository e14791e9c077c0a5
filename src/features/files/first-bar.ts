import type { Host } from '../../contract/host.js';
import { setAttribute } from '../../core/render/dom.js';
import type { Progress } from '../../reading/download.js';

/** How much of a file has come, which a bar under the words of the `loading` slot shows until there are rows. */
export class FirstBar {
  /** From 0 to 1, where the server has stated a length. */
  share: number | undefined;
  readonly #bar = document.createElement('progress');
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** With `undefined`, the bar goes. */
  show(progress: Progress | undefined): void {
    const { element } = this.#host;
    const bar = this.#bar;
    const slot = element.shadowRoot?.querySelector('[name=loading]');
    this.share = progress?.total ? progress.loaded / progress.total : undefined;
    setAttribute(bar, 'value', this.share);
    bar.ariaLabel = element.words?.loading ?? 'Loading…';
    if (!progress) bar.remove();
    else if (bar.parentNode !== slot) slot?.append(bar);
  }
}
