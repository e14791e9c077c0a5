// Gathers the text of a row from its elements and texts, whichever kind of content those are read from.

/** How the page's styles lay out the elements that are reached by one path of tag names. */
export interface Layout {
  isBlock: boolean;
  keepsSpace: boolean;
  readonly children: Map<string, Layout>;
}

const BLOCKS =
  /^(address|article|aside|blockquote|br|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table|t[dhr])$/;
/** Elements whose content is not text of the row. */
const UNREAD = /^(script|style|template|noscript|title|datalist|select|textarea|v-list)$/;
/** Elements that may show something which is not among their children. */
const OPAQUE = /^(input|select|textarea|meter|progress)$|-/;

interface Tag {
  isBlock: boolean;
  isUnread: boolean;
  isOpaque: boolean;
}

const tags = new Map<string, Tag>();

function tagOf(name: string): Tag {
  let tag = tags.get(name);
  if (!tag)
    tags.set(name, (tag = { isBlock: BLOCKS.test(name), isUnread: UNREAD.test(name), isOpaque: OPAQUE.test(name) }));
  return tag;
}

/** What some drawn rows or cells tell of all. A path is a block or keeps its spaces if it does so wherever it was seen. */
export function layoutOf(elements: readonly Element[]): Layout | undefined {
  const learn = (element: Element, known: Layout | undefined): Layout => {
    const { display, whiteSpace } = getComputedStyle(element);
    const layout = known ?? { isBlock: true, keepsSpace: true, children: new Map() };
    layout.isBlock &&= element.localName === 'br' || !/^(inline|contents|ruby|none|$)/.test(display);
    layout.keepsSpace &&= /pre|break-spaces/.test(whiteSpace);
    for (const child of tagOf(element.localName).isUnread ? [] : element.children)
      layout.children.set(child.localName, learn(child, layout.children.get(child.localName)));
    return layout;
  };
  return elements.reduce<Layout | undefined>((known, element) => learn(element, known), undefined);
}

/** What a reader of content tells of it, in the order of the document. */
export interface TextSink {
  open(name: string, isHidden: boolean): void;
  /** Closes the element that was opened last. */
  close(): void;
  /** Text whose white space may be only the indentation of the markup. */
  markup(text: string, node?: Text): void;
  /** Text that is known to be data, whose white space is kept. */
  data(text: string): void;
}

interface OpenElement {
  layout: Layout | undefined;
  isBlock: boolean;
  keepsSpace: boolean;
  isUnread: boolean;
}

const SPACES = /[ \t\n\r\f]+/g;
const UNEVEN_SPACE = /[\t\n\r\f]| {2}/;

/** Makes one text, with a line for each block. */
export class TextWriter implements TextSink {
  text = '';
  /** Set if it has met a control or a custom element, which may show more than was read. */
  isPartial = false;
  /** What has to come before any further text. */
  #gap: '' | ' ' | '\n' = '';
  #current: OpenElement;
  readonly #outer: OpenElement[] = [];

  constructor(layout: Layout | undefined) {
    this.#current = { layout, isBlock: true, keepsSpace: !!layout?.keepsSpace, isUnread: false };
  }

  /** Whether text that came now would be a part of the result. */
  get isReading(): boolean {
    return !this.#current.isUnread;
  }

  open(name: string, isHidden: boolean): void {
    const parent = this.#current;
    const tag = tagOf(name);
    const layout = parent.layout?.children.get(name);
    const isShown = !parent.isUnread && !isHidden;
    const isBlock = isShown && (layout ?? tag).isBlock;
    const keepsSpace = layout ? layout.keepsSpace : parent.keepsSpace || name === 'pre';
    this.#outer.push(parent);
    this.#current = { layout, isBlock, keepsSpace, isUnread: !isShown || tag.isUnread };
    this.isPartial ||= isShown && tag.isOpaque;
    if (isBlock) this.#gap = '\n';
  }

  close(): void {
    if (this.#current.isBlock) this.#gap = '\n';
    this.#current = this.#outer.pop() ?? this.#current;
  }

  markup(text: string): void {
    if (this.#current.keepsSpace || !this.isReading) return this.data(text);
    const even = UNEVEN_SPACE.test(text) ? text.replace(SPACES, ' ') : text;
    const [hasLead, hasTrail] = [even[0] === ' ', even.at(-1) === ' '];
    if (hasLead) this.#gap ||= ' ';
    this.data(hasLead || hasTrail ? even.slice(Number(hasLead), even.length - Number(hasTrail)) : even);
    if (hasTrail) this.#gap ||= ' ';
  }

  data(text: string): void {
    if (!text || !this.isReading) return;
    this.text = this.text ? this.text + this.#gap + text : text;
    this.#gap = '';
  }
}
