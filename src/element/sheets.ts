import listStyles from '../core/render/styles.css';
import hostStyles from './host.css';

/** The sheets of one document, and the text that the list's sheet was last given. */
interface Sheets {
  list: CSSStyleSheet;
  host: CSSStyleSheet;
  text?: string;
}

/** A constructed sheet works only in the document that it was made for. */
const sheetsByDocument = new WeakMap<Document, Sheets>();
let allListStyles = listStyles;

/** Adds a feature's rules, which reach a document at its next `adoptSheets`. */
export function addStyles(text: string): void {
  if (!allListStyles.includes(text)) allListStyles += text;
}

function adopt(root: Node, sheets: CSSStyleSheet[]): void {
  const { adoptedStyleSheets: adopted } = root as Document | ShadowRoot;
  const missing = sheets.filter((sheet) => !adopted.includes(sheet));
  // First, so that the page's own adopted sheets win.
  if (missing.length) (root as Document | ShadowRoot).adoptedStyleSheets = [...missing, ...adopted];
}

/** Styles a connected element's shadow root, and the tree around it, where its rows are. */
export function adoptSheets(element: HTMLElement): void {
  const { ownerDocument } = element;
  if (!element.isConnected || !ownerDocument.defaultView) return;
  let sheets = sheetsByDocument.get(ownerDocument);
  if (!sheets) {
    const Sheet = ownerDocument.defaultView.CSSStyleSheet;
    sheets = { list: new Sheet(), host: new Sheet() };
    sheetsByDocument.set(ownerDocument, sheets);
    sheets.host.replaceSync(hostStyles);
  }
  if (sheets.text !== allListStyles) sheets.list.replaceSync(allListStyles);
  sheets.text = allListStyles;
  adopt(element.shadowRoot as ShadowRoot, [sheets.list, sheets.host]);
  adopt(element.getRootNode(), [sheets.list]);
}
