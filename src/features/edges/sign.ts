import type { FeatureContext } from '../../builder/context.js';
import type { Edge, EdgeState } from '../../builder/extensions.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { measureSlot } from '../../core/render/measuring.js';
import { createRetryButton } from '../../core/render/retry-button.js';

export interface SignLook {
  state: EdgeState;
  hasBar: boolean;
  /** From 0 to 1, where it is known. */
  progress: number | undefined;
  words: Record<'loadingMore' | 'incomplete' | 'retry', string>;
}

/**
 * The bar of a wait, or the words and the button of a failure, at one edge of the view. It lies over the rows and outside
 * the viewport, so that it is seen wherever the reader is, and is no child of the list for a screen reader.
 */
export class Sign<T> {
  readonly #layer = createDiv('');
  readonly #bar = document.createElement('progress');
  readonly #notice: { element: HTMLElement; measured?: number | undefined } = {
    element: createDiv('vlist-failure vlist-failure--edge', undefined, 'incomplete'),
  };
  readonly #message = Object.assign(document.createElement('span'), { role: 'alert' });
  readonly #button: HTMLElement;
  #room = 0;
  #placedAs = '';
  readonly #context: FeatureContext<T>;
  readonly #edge: Edge;

  constructor(context: FeatureContext<T>, edge: Edge) {
    this.#context = context;
    this.#edge = edge;
    this.#button = createRetryButton(
      () => context.points.view.retryBeyond?.(edge),
      () => context.dom.viewport,
    );
    this.#bar.className = 'vlist-progress';
    this.#bar.setAttribute('part', 'progress');
    this.#notice.element.append(this.#message, this.#button);
    setStyle(this.#layer, { position: 'absolute', zIndex: 3, display: 'flex', pointerEvents: 'none' });
    setStyle(this.#notice.element, { boxSizing: 'border-box', pointerEvents: 'auto' });
  }

  /** Returns whether its room has to be measured again. */
  show({ state, hasBar, progress, words }: SignLook): boolean {
    const { dom, watcher } = this.#context;
    const layer = this.#layer;
    const notice = this.#notice;
    const shown = state === 'failed' ? notice.element : state === 'awaited' && hasBar ? this.#bar : null;
    const oldRoom = this.#room;
    // The room stays through the next try, or a reader who has scrolled into it would be pulled back.
    if (state === 'nothing' || state === 'unread') this.#room = 0;
    setAttribute(this.#bar, 'aria-label', words.loadingMore);
    setAttribute(this.#bar, 'value', progress);
    if (this.#message.textContent !== words.incomplete) this.#message.textContent = words.incomplete;
    if (this.#button.textContent !== words.retry) this.#button.textContent = words.retry;
    if (shown === layer.firstChild) return this.#room !== oldRoom;

    watcher.unobserve(notice.element);
    notice.measured = undefined;
    layer.replaceChildren(...(shown ? [shown] : []));
    if (shown) dom.root.append(layer);
    else layer.remove();
    this.place();
    return state === 'failed' || this.#room !== oldRoom;
  }

  /** The length beyond the rows that lets the reader scroll them clear of the notice. */
  measureRoom(): number {
    const { watcher, config } = this.#context;
    const notice = this.#notice;
    if (notice.element.parentNode) this.#room = notice.measured ?? measureSlot(notice, watcher, config.horizontal);
    return this.#room;
  }

  /** Keeps it clear of a table's header and footer, of a scrollbar, and of what covers the page. */
  place(): void {
    if (!this.#layer.parentNode) return;
    const { frame, config, points } = this.#context;
    const { horizontal } = config;
    const { inset, endInset = 0, size, crossSize } = frame.view;
    const { scrollsItself, header, footer } = points.scroll;
    const placedAs = [horizontal, scrollsItself, inset, endInset, size, crossSize].join();
    if (placedAs === this.#placedAs) return;
    this.#placedAs = placedAs;
    const isStart = this.#edge === 'start';
    const [before, after] = [header?.offsetHeight ?? 0, footer?.offsetHeight ?? 0];
    const [along, across] = [scrollsItself ? `${size}px` : `calc(100% - ${before + after}px)`, `${crossSize}px`];
    this.#layer.toggleAttribute('data-horizontal', horizontal);
    setStyle(this.#layer, {
      top: `${before}px`,
      insetInlineStart: 0,
      width: horizontal ? along : across,
      height: horizontal ? across : along,
      flexDirection: horizontal ? 'row' : 'column',
      justifyContent: isStart ? 'start' : 'end',
    });
    const side = `inset${horizontal ? 'Inline' : 'Block'}${isStart ? 'Start' : 'End'}`;
    for (const element of [this.#bar, this.#notice.element]) {
      element.style.inset = '';
      setStyle(element, { position: scrollsItself ? '' : 'sticky', [side]: `${isStart ? inset : endInset}px` });
    }
  }
}
