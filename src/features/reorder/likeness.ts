// A still picture of a row. A clone would lose the page's rules in a shadow root and the state of its components, and
// would run their code, load its frames and take part in forms. This has plain elements, each with its computed look.

const LOOK = new RegExp(
  '^(accent|align|appearance|background|border-(top|right|bottom|left|collapse|spacing)|bottom|box-s|clip-path|color$|' +
    '(column|row)-gap|direction|display|fill|filter|flex|float|font-(family|size$|style|variant-[cn]|weight)|grid|height|' +
    'justify|left|letter|line-height|list-style|(margin|padding)-(top|right|bottom|left)|mask-(image|position|repeat|size)|' +
    'object-(fit|position)|opacity|order|overflow-(x|y|wrap)|position$|right|rotate|scale|stroke|' +
    'text-(align$|decoration-[cl]|indent|overflow|shadow|transform|wrap-mode)|top|transform(-origin)?$|translate|vertical|' +
    'visibility|white-space|width|word|writing-mode|z-index|-webkit-(box-orient|line-clamp))',
);
/** Elements that the browser draws itself, and that do nothing in an inert box. */
const CONTROLS = 'input,textarea,select,option,button,progress,meter,br';
/** Of a row with more elements than this, the rest is left out. */
const LIMIT = 300;

let lookNames: string[] | undefined;

function copyLook(from: CSSStyleDeclaration, { style }: ElementCSSInlineStyle): void {
  for (const name of (lookNames ??= [...from].filter((each) => LOOK.test(each))))
    style.setProperty(name, from.getPropertyValue(name));
}

function stillOf(element: HTMLImageElement | HTMLCanvasElement | HTMLVideoElement): HTMLElement {
  if ('naturalWidth' in element) return Object.assign(new Image(), { src: element.currentSrc, alt: '' });
  const { width, height } =
    'videoWidth' in element ? { width: element.videoWidth, height: element.videoHeight } : element;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  if (width && height) canvas.getContext('2d')?.drawImage(element, 0, 0);
  return canvas;
}

function blankOf(element: Element): HTMLElement {
  if (element.matches('img[src],canvas,video')) return stillOf(element as HTMLImageElement);
  if (!element.matches(`${CONTROLS},svg,svg :not(script,style)`)) return document.createElement('div');
  const clone = element.cloneNode() as HTMLElement;
  for (const name of ['id', 'name', 'form', 'required', 'autofocus']) clone.removeAttribute(name);
  // A control that names no form of the page is in none.
  if (element.matches(CONTROLS)) clone.setAttribute('form', '');
  if ('selected' in element) Object.assign(clone, { selected: element.selected });
  return clone;
}

function generatedOf(element: Element, which: string): HTMLElement[] {
  const style = getComputedStyle(element, which);
  if (/^(none|normal|)$/.test(style.content)) return [];
  const box = document.createElement('span');
  box.textContent = /^"((?:[^"\\]|\\.)*)"/.exec(style.content)?.[1]?.replace(/\\(.)/g, '$1') ?? '';
  copyLook(style, box);
  return [box];
}

function shownChildrenOf(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  if (element.matches('details:not([open])')) return [...element.querySelectorAll(':scope > summary')];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

export function likenessOf(row: HTMLElement): HTMLElement {
  let room = LIMIT;
  const copyOf = (node: Node): Node[] => {
    if (node.nodeType === Node.TEXT_NODE) return [node.cloneNode()];
    const element = node as Element;
    const style = node.nodeType === Node.ELEMENT_NODE && room > 0 ? getComputedStyle(element) : undefined;
    if (!style || (style.display === 'none' && element !== row)) return [];
    room--;
    const copy = blankOf(element);
    copyLook(style, copy);
    copy.append(
      ...generatedOf(element, '::before'),
      ...shownChildrenOf(element).flatMap(copyOf),
      ...generatedOf(element, '::after'),
    );
    return [copy];
  };
  return copyOf(row)[0] as HTMLElement;
}
