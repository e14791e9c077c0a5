// Makes the children of a fetched page fit to be shown in this one.

const SINGLE_URL = /^(data-)?(href|src|poster|action|formaction|cite)$/;
const URL_SET = /^(data-)?srcset$/;
/** In a `srcset`, a URL runs up to white space and may hold commas, but does not end in one. */
const CANDIDATE = /([^\s,]\S*?)(,+(?=\s|$)|\s[^,]*|$)/g;
const STYLE_URL = /(url\(\s*(["']?))(.+?)(\2\s*\))/gi;

/** A fragment alone stays, since its target comes along or is in both pages. */
export function resolveUrl(given: string, base: string): string {
  const url = given.trim();
  return url && !url.startsWith('#') && URL.canParse(url, base) ? new URL(url, base).href : given;
}

function resolveStyle(style: string, base: string): string {
  const resolve = (whole: string, open: string, _: string, url: string, close: string): string =>
    url.startsWith('data:') ? whole : open + resolveUrl(url, base) + close;
  return style.replace(STYLE_URL, resolve);
}

function resolveAttribute(element: Element, { localName: name, value }: Attr, base: string): string {
  if (SINGLE_URL.test(name) || (name === 'data' && element.localName === 'object')) return resolveUrl(value, base);
  if (URL_SET.test(name))
    return value.replace(CANDIDATE, (_, url: string, rest: string) => resolveUrl(url, base) + rest);
  return name === 'style' ? resolveStyle(value, base) : value;
}

/** Takes out what could run, and has relative URLs lead where they did. It must come before any picture begins to load. */
export function adopt(element: Element, base: string): void {
  // Turbo and htmx run the scripts of a page that they bring back. A parser with scripts off has filled each noscript.
  if (element.matches('script:not([type*=json i]),noscript')) return element.remove();
  for (const attribute of [...element.attributes]) {
    const { name } = attribute;
    const value = resolveAttribute(element, attribute, base);
    const isHandler = name.startsWith('on') && (name in element || /^on(focus(in|out)|begin|end|touch\w+)$/.test(name));
    if (isHandler || (SINGLE_URL.test(attribute.localName) && value.startsWith('javascript:')))
      element.removeAttributeNode(attribute);
    else if (value !== attribute.value) attribute.value = value;
  }
  if (element.localName === 'style') element.textContent = resolveStyle(element.textContent, base);
  const parent = element.localName === 'template' ? (element as HTMLTemplateElement).content : element;
  for (const child of [...(parent ?? element).children]) adopt(child, base);
}
