export interface DOMStructure {
  root: HTMLElement;
  /** The native scroller, the focus target and the holder of the ARIA role. */
  viewport: HTMLElement;
  content: HTMLElement;
  /** The parent of the rows, or the slot that shows them. */
  items: HTMLElement;
}

export type Style = Partial<Record<keyof CSSStyleDeclaration & string, string | number>>;

/** What the structure's styles depend on. */
export interface Shape {
  horizontal: boolean;
  /** The padding across the scroll axis, in CSS order: left and right, or top and bottom. */
  margins: readonly [number, number];
  scrollsItself: boolean;
  hidesScrollbar: boolean;
  stableGutter: boolean;
}

/** Lets a track shrink below its content. */
export const TRACK = 'minmax(0,1fr)';

/** Styles go through the object model, which a strict Content Security Policy allows. */
export function setStyle(element: HTMLElement, style: Style): void {
  Object.assign(element.style, style);
}

/** Sets an attribute, or removes it for `undefined`, and touches nothing if it is so already. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

export function createDiv(className: string, parent?: ParentNode, part?: string): HTMLElement {
  const element = document.createElement('div');
  if (className) element.className = className;
  setAttribute(element, 'part', part);
  parent?.append(element);
  return element;
}

/** With `isSlotted`, rows live in another element and show through a slot named `rows`. */
export function createStructure(isSlotted: boolean): DOMStructure {
  const root = createDiv('');
  const viewport = createDiv('', root, 'viewport');
  const content = createDiv('', viewport, 'content');
  const items = content.appendChild(document.createElement(isSlotted ? 'slot' : 'div'));
  if (isSlotted) items.setAttribute('name', 'rows');
  else items.role = 'none';
  content.role = 'none';
  root.focus = (options): void => viewport.focus(options);
  return { root, viewport, content, items };
}

export function nameStructure(dom: DOMStructure, prefix: string, oldPrefix: string): void {
  for (const part of ['root', 'viewport', 'content', 'items'] as const) {
    const suffix = part === 'root' ? '' : `-${part}`;
    dom[part].classList.remove(oldPrefix + suffix);
    dom[part].classList.add(prefix + suffix);
  }
}

/** Gives the root a class such as `vlist--grid`, and returns the function that takes it off. */
export function addModifier({ root }: DOMStructure, prefix: string, name: string): () => void {
  root.classList.add(`${prefix}--${name}`);
  return () => root.classList.remove(`${prefix}--${name}`);
}

/** All that layout and scrolling need is inline, so that it holds with any class prefix and under any reset. */
export function styleStructure({ root, viewport, content, items }: DOMStructure, shape: Shape): void {
  const { horizontal, scrollsItself } = shape;
  const along = scrollsItself ? 'auto' : 'visible';
  const across = scrollsItself && horizontal ? 'hidden' : along;
  const fills = scrollsItself || horizontal;
  const margins = shape.margins.map((padding) => `${padding}px`);
  const cell = { display: 'grid', gridTemplate: `${TRACK}/${TRACK}`, position: 'relative' };
  setStyle(root, {
    ...cell,
    height: fills ? '100%' : '',
    maxHeight: fills ? 'inherit' : '',
    width: horizontal && !scrollsItself ? 'max-content' : '',
  });
  setStyle(viewport, {
    display: 'flex',
    flexDirection: horizontal ? 'row' : 'column',
    overflow: horizontal ? `${along} ${across}` : `${across} ${along}`,
    overflowAnchor: 'none',
    // Its size comes from `contain-intrinsic-size` then, so with no height given it grows to a screen at most.
    contain: scrollsItself ? (horizontal ? 'inline-size' : 'size') : '',
    scrollbarWidth: shape.hidesScrollbar ? 'none' : '',
    scrollbarGutter: shape.stableGutter ? 'stable' : '',
  });
  setStyle(content, { ...cell, flex: '1 0 auto', [horizontal ? 'height' : 'width']: '' });
  setStyle(items, {
    position: 'relative',
    gridArea: '1/1',
    margin: horizontal ? margins.join(' 0 ') : `0 ${margins[1]} 0 ${margins[0]}`,
  });
}

/** The size of the border box in the element's own pixels: fractional, and blind to transforms and zoom. */
export function measureElement(element: HTMLElement, horizontal: boolean): number {
  return parseFloat(getComputedStyle(element)[horizontal ? 'width' : 'height']) || 0;
}

/** The elements whose ids an attribute lists. */
export function referencesOf(element: Element, name: string): HTMLElement[] {
  const root = element.getRootNode() as Partial<Document>;
  return (element.getAttribute(name) ?? '').split(/\s+/).flatMap((id) => (id && root.getElementById?.(id)) || []);
}

/** Touches nothing if the node has that text already, so that a text selection in it stays. */
export function setText(node: Text, text: string): void {
  if (node.data !== text) node.data = text;
}

/** Leaves an element to screen readers alone. */
export function hideVisually(element: HTMLElement): void {
  setStyle(element, { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' });
}

/** A box that only a screen reader notices, and whose text it reads out when that changes. */
export function createLiveRegion(): HTMLElement {
  const region = Object.assign(createDiv(''), { role: 'status', ariaLive: 'polite' });
  hideVisually(region);
  return region;
}
