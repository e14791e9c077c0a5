/** Elements whose text or attributes are code or steer the whole page. No data is bound in them. */
const CLOSED_ELEMENTS = /^(script|style|base|meta|link)$/;
const CODE_ATTRIBUTES = /^(on.*|srcdoc|attributename|sandbox|is)$/i;
const URL_ATTRIBUTES = /^(href|src|action|formaction|data|poster|background|cite|ping|codebase)$/i;
/** Attributes that hold several URLs, or that an SVG animation writes into one. */
const URL_LIST_ATTRIBUTES = /^(srcset|imagesrcset|values|to|from|by)$/i;
const MEDIA_ELEMENTS = /^(img|image|source|video|audio|track)$/;

export function takesData(element: Element): boolean {
  return !CLOSED_ELEMENTS.test(element.localName);
}

export function attributeTakesData(element: Element, name: string): boolean {
  return takesData(element) && !CODE_ATTRIBUTES.test(name);
}

/** Whether a value, once all its parts are joined, can run no script in this attribute. */
export function isSafeValue(element: Element, name: string, value: string): boolean {
  const isList = URL_LIST_ATTRIBUTES.test(name);
  if (!isList && !URL_ATTRIBUTES.test(name)) return true;
  // Browsers skip spaces and control characters when they read a scheme.
  const urls = value.replace(/[\p{Cc} ]/gu, '').split(isList ? /[;,]/ : /$^/);
  // A data URL is a picture to an image, but a whole page to a frame or a link.
  const forbidden = MEDIA_ELEMENTS.test(element.localName)
    ? /^(javascript|vbscript):/i
    : /^(javascript|vbscript|data):/i;
  return !urls.some((url) => forbidden.test(url));
}
