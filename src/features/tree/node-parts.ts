import { setAttribute, setStyle } from '../../core/render/dom.js';
import { innerCellOf } from '../../core/render/inner-cell.js';
import { TOGGLE_WIDTH, type TreeWords } from './config.js';
import type { LoadState } from './loader.js';

/** What is the same for all nodes of a list. Parts tell by its identity whether they are up to date. */
export interface NodeLook {
  prefix: string;
  words: Required<{ [Name in keyof TreeWords]: string }>;
  /** In an interactive list the keys work the toggle, and the row tells a screen reader whether it is open. */
  isInteractive: boolean;
  hasToggle: boolean;
  /** A CSS length. Unset where the page indents by itself. */
  insetAt(depth: number): string | undefined;
}

function createPart(name: string, tag = 'span'): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('part', `tree-${name}`);
  return element;
}

/**
 * The indent, the toggle and the status of one row or cell. They are in its shadow root, so that what a template or a
 * framework draws there is left alone, and they lie over its padding, so that its own layout is too.
 */
export class NodeParts {
  readonly box: HTMLElement;
  toggle: HTMLElement | undefined;
  retry: HTMLElement | undefined;
  readonly #indent = createPart('indent');
  #status: HTMLElement | undefined;
  #look: NodeLook | undefined;
  #depth = -1;
  #expanded: boolean | undefined;
  #load: LoadState;

  constructor(box: HTMLElement) {
    this.box = box;
    setStyle(this.#indent, {
      position: 'absolute',
      insetBlock: 0,
      insetInlineStart: 0,
      display: 'flex',
      justifyContent: 'end',
    });
  }

  /** @param expanded Unset for a leaf. */
  paint(look: NodeLook, depth: number, expanded: boolean | undefined, load: LoadState): void {
    const { box } = this;
    const isNew = look !== this.#look;
    if (isNew) {
      this.remove();
      this.#look = look;
      innerCellOf(box).prepend(this.#indent);
    }
    // A row that is used again has lost its classes.
    box.classList.toggle(`${look.prefix}-tree-node`, true);
    if (isNew || depth !== this.#depth) {
      const inset = look.insetAt(depth);
      box.style.paddingInlineStart = inset ?? '';
      box.style.setProperty('--vlist-depth', `${depth}`);
      this.#indent.style.width = inset ?? '0';
    }
    if (isNew || expanded !== this.#expanded) this.#paintToggle(look, expanded);
    if (load !== this.#load) this.#paintStatus(look, load);
    this.#depth = depth;
    this.#expanded = expanded;
    this.#load = load;
  }

  remove(): void {
    const { box } = this;
    if (!this.#look) return;
    box.classList.remove(`${this.#look.prefix}-tree-node`);
    box.style.paddingInlineStart = '';
    box.style.removeProperty('--vlist-depth');
    for (const part of [this.#indent, this.toggle, this.#status]) part?.remove();
    this.#look = this.#load = this.toggle = this.retry = this.#status = undefined;
  }

  #paintToggle({ hasToggle, isInteractive, words }: NodeLook, expanded: boolean | undefined): void {
    if (expanded === undefined || !hasToggle) return this.toggle?.remove();
    const toggle = (this.toggle ??= this.#createToggle(isInteractive));
    if (!toggle.parentNode) this.#indent.append(toggle);
    toggle.part.toggle('tree-expanded', expanded);
    if (isInteractive) return;
    toggle.ariaExpanded = `${expanded}`;
    toggle.ariaLabel = expanded ? words.collapse : words.expand;
  }

  #createToggle(isInteractive: boolean): HTMLElement {
    const toggle = createPart('toggle', isInteractive ? 'span' : 'button');
    const attributes = isInteractive ? { role: 'button', 'aria-hidden': 'true' } : { type: 'button' };
    for (const [name, value] of Object.entries({ ...attributes, 'data-toggle': 'tree' }))
      setAttribute(toggle, name, value);
    setStyle(toggle, { flex: 'none', width: TOGGLE_WIDTH });
    return toggle;
  }

  #paintStatus({ words, isInteractive }: NodeLook, load: LoadState): void {
    this.#status?.remove();
    this.#status = this.retry = undefined;
    if (!load) return;
    const status = (this.#status = createPart('status'));
    const text = status.appendChild(createPart('message'));
    text.textContent = load === 'failed' ? words.childrenFailed : words.loading;
    if (load === 'failed') {
      this.retry = status.appendChild(
        Object.assign(createPart('retry', 'button'), { type: 'button', textContent: words.retry }),
      );
      if (isInteractive) this.retry.tabIndex = -1;
    }
    innerCellOf(this.box).append(status);
  }
}
