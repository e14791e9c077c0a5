import type { FeatureContext } from '../../builder/context.js';
import { deepFocusIn } from '../../common/focus.js';
import { fillWords } from '../../common/words.js';
import { isCommand } from '../../core/input/commands.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { languageOf } from '../../values/language.js';
import { type FindConfig, WORDS } from './config.js';
import { isInView } from './reveal.js';
import type { Finder } from './finder.js';

/** Pixels between the bar and the edges of what it lies over. */
const MARGIN = 6;
/** What happens in the bar is none of the list's business, and its `input` is no change of the selection. */
const OWN_EVENTS = ['keydown', 'keyup', 'input', 'change', 'click', 'dblclick', 'contextmenu', 'copy', 'cut', 'paste'];

/** The step that a key asks for as browsers have it, if any. */
export function stepOfKey(event: KeyboardEvent): 1 | -1 | undefined {
  if (event.key === 'F3' || isCommand(event, { key: 'g', shift: event.shiftKey })) return event.shiftKey ? -1 : 1;
  return undefined;
}

/** The list's own find bar. It lies over the rows, so that they stay where they are. It outlasts reconfiguration. */
export class FindBar<T> {
  /** As large as the list. The bar sticks inside it, and so stays in view while a part of the list does. */
  readonly #layer = createDiv('');
  readonly #element = createDiv('', this.#layer, 'find');
  readonly #field = this.#add('input', 'field');
  readonly #status = this.#add('span', 'count');
  readonly #buttons = {
    findPrevious: this.#addButton('previous', () => this.#finder.step(-1, true)),
    findNext: this.#addButton('next', () => this.#finder.step(1, true)),
    findClose: this.#addButton('close', () => this.close()),
  };
  #words = WORDS;
  /** What had the focus before the bar. */
  #returnsTo: Element | null = null;
  readonly #finder: Finder<T>;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, finder: Finder<T>) {
    this.#context = context;
    this.#finder = finder;
    const field = Object.assign(this.#field, {
      type: 'text',
      role: 'searchbox',
      autocomplete: 'off',
      spellcheck: false,
    });
    field.enterKeyHint = 'search';
    // A form around the list is not to reset it.
    field.setAttribute('form', '');
    field.addEventListener('input', () => this.#search());
    this.#status.role = 'status';
    this.#element.role = 'search';
    this.#element.addEventListener('keydown', this.#onKeydown);
    for (const name of OWN_EVENTS) this.#element.addEventListener(name, (event) => event.stopPropagation());
    setStyle(this.#layer, { position: 'absolute', inset: 0, zIndex: 6, display: 'grid', pointerEvents: 'none' });
    setStyle(this.#layer, { gridTemplate: 'minmax(0,1fr)/minmax(0,1fr)', justifyItems: 'end' });
  }

  get isOpen(): boolean {
    return !!this.#layer.parentNode;
  }

  get hasFocus(): boolean {
    return this.#element.contains(deepFocusIn(this.#element.ownerDocument));
  }

  /** The row that is to get the focus back has to stay until then. */
  readonly keep = (): number[] => {
    const target = this.#returnsTo;
    const rows = target ? [...this.#context.renderer.rows.values()] : [];
    return rows.flatMap(({ element, annex, index }) =>
      element.contains(target) || annex?.element.contains(target) ? index : [],
    );
  };

  configure({ words = {} }: FindConfig): void {
    const name = `${this.#context.config.classPrefix}-find`;
    const given = Object.entries(words).filter(([, word]) => word !== undefined);
    this.#words = { ...WORDS, ...Object.fromEntries(given) };
    this.#element.className = name;
    for (const child of this.#element.children)
      child.className = `${name}-${child.getAttribute('part')?.slice('find-'.length)}`;
    this.#element.ariaLabel = this.#field.ariaLabel = this.#field.placeholder = this.#words.find;
    for (const [word, button] of Object.entries(this.#buttons))
      button.ariaLabel = button.title = this.#words[word as keyof typeof WORDS];
    if (this.isOpen) this.show(false);
  }

  /** Returns whether it has got the focus, which it cannot behind a modal dialog. */
  open(): boolean {
    const { dom } = this.#context;
    const [field, finder, wasOpen] = [this.#field, this.#finder, this.isOpen];
    const focused = deepFocusIn(dom.root.ownerDocument);
    if (!this.hasFocus) this.#returnsTo = focused;
    if (!wasOpen) dom.root.append(this.#layer);
    this.place('start');
    field.focus({ preventScroll: true });
    if (!this.hasFocus) {
      if (!wasOpen) this.remove();
      return false;
    }
    finder.revealer.bar = this;
    if (!wasOpen && !finder.text && field.value) this.#search();
    else this.show(true);
    field.select();
    return true;
  }

  /** Ends the find. The field keeps its text for the next time. */
  close(): void {
    const { dom, place, jumps, cursor } = this.#context;
    const { index } = this.#finder.state;
    const [target, hadFocus] = [this.#returnsTo as HTMLElement | null, this.hasFocus];
    const [anchor, moves] = [{ ...place.anchor }, place.moves];
    if (hadFocus) (target?.isConnected ? target : dom.viewport).focus({ preventScroll: true });
    this.remove();
    // A list that gets the focus goes to its selected item.
    if (place.moves !== moves) jumps.to(anchor);
    const hasCursor = cursor.index >= 0 && deepFocusIn(dom.root.ownerDocument) === dom.viewport;
    if (hadFocus && hasCursor && isInView(this.#context, index)) cursor.moveTo(index, { reveals: false });
    this.#finder.find('');
  }

  remove(): void {
    this.#layer.remove();
    this.#returnsTo = null;
    this.#finder.revealer.bar = undefined;
  }

  /** @param isAnnounced False for a count that changed with the data, which in a growing log would never end. */
  show(isAnnounced: boolean): void {
    const { text, count, current, partial } = this.#finder.state;
    const { findCount, noMatches, findPartial } = this.#words;
    if (!this.isOpen) return;
    const locale = languageOf(this.#element);
    const found = fillWords(findCount, {
      current: current.toLocaleString(locale),
      count: count.toLocaleString(locale),
    });
    const note = Object.assign(document.createElement('small'), { textContent: findPartial });
    if (this.#field.value !== this.#finder.text) this.#field.value = this.#finder.text;
    this.#status.ariaLive = isAnnounced ? 'polite' : 'off';
    this.#status.replaceChildren(text.trim() && (count ? found : noMatches), ...(partial ? [' ', note] : []));
    for (const button of [this.#buttons.findPrevious, this.#buttons.findNext])
      setAttribute(button, 'aria-disabled', count ? undefined : true);
  }

  covers({ left, right, top, bottom }: DOMRect): boolean {
    const own = this.#element.getBoundingClientRect();
    return left < own.right && right > own.left && top < own.bottom && bottom > own.top;
  }

  /** Goes to the far edge if it lies over a match that scrolling could not bring clear. */
  dodge(rect: DOMRect): void {
    if (this.covers(rect)) this.place(this.#element.style.top === 'auto' ? 'start' : 'end');
  }

  /** In a list that the page scrolls, the bar is in a corner of the window, since the list may be out of view. */
  place(edge: 'start' | 'end'): void {
    const element = this.#element;
    const isFixed = !this.#context.points.scroll.scrollsItself;
    setAttribute(element, 'popover', isFixed ? 'manual' : undefined);
    setStyle(element, {
      position: isFixed ? 'fixed' : 'sticky',
      alignSelf: isFixed ? '' : edge,
      top: edge === 'start' ? `${MARGIN}px` : 'auto',
      bottom: edge === 'end' ? `${MARGIN}px` : 'auto',
      insetInline: isFixed ? 'auto 0' : 'auto',
      margin: isFixed ? `0 ${MARGIN * 3}px` : `${MARGIN}px ${MARGIN * 3}px`,
      maxWidth: `calc(100% - ${MARGIN * 6}px)`,
      boxSizing: 'border-box',
      pointerEvents: 'auto',
    });
    if (isFixed && element.isConnected) element.togglePopover?.(true);
  }

  #search(): void {
    const { value } = this.#field;
    this.#finder.find(value, true);
    if (this.#finder.state.text === value) return;
    // The count is that of another text until a long list has been gone through.
    this.#status.ariaLive = 'off';
    this.#status.textContent = '…';
  }

  readonly #onKeydown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const isEnter = event.key === 'Enter' && event.target === this.#field;
    const step = isEnter ? (event.shiftKey ? -1 : 1) : stepOfKey(event);
    if (step) this.#finder.step(step, true);
    else if (event.key === 'Escape') this.close();
    else return;
    event.preventDefault();
  };

  #add<Name extends keyof HTMLElementTagNameMap>(name: Name, part: string): HTMLElementTagNameMap[Name] {
    const element = this.#element.appendChild(document.createElement(name));
    element.setAttribute('part', `find-${part}`);
    return element;
  }

  #addButton(part: string, onClick: () => void): HTMLButtonElement {
    const button = Object.assign(this.#add('button', part), { type: 'button' });
    button.addEventListener('click', onClick);
    // The field keeps the focus, and on a phone its keyboard.
    button.addEventListener('mousedown', (event) => this.hasFocus && event.preventDefault());
    return button;
  }
}
