import { windowOf } from '../common/listen.js';
import listStyles from '../styles.css';
import hostStyles from './host.css';

/** A constructed sheet works only in the document that it was made for. */
const sheetsByDocument = new WeakMap<Document, CSSStyleSheet[]>();

function adopt(root: Node, sheets: CSSStyleSheet[]): void {
  const { adoptedStyleSheets: adopted } = root as Document | ShadowRoot;
  const missing = sheets.filter((sheet) => !adopted.includes(sheet));
  // First, so that the page's own adopted sheets win.
  if (missing.length) (root as Document | ShadowRoot).adoptedStyleSheets = [...missing, ...adopted];
}

/** Styles a connected element's shadow root, and the tree around it, where its rows are. */
export function adoptSheets(host: HTMLElement): void {
  const { ownerDocument } = host;
  if (!ownerDocument.defaultView) return;
  const create = (text: string): CSSStyleSheet => {
    const sheet = new (windowOf(host).CSSStyleSheet)();
    sheet.replaceSync(text);
    return sheet;
  };
  const sheets = sheetsByDocument.get(ownerDocument) ?? [listStyles, hostStyles].map(create);
  sheetsByDocument.set(ownerDocument, sheets);
  adopt(host.shadowRoot as ShadowRoot, sheets);
  adopt(host.getRootNode(), sheets.slice(0, 1));
}
