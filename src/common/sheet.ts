import { windowOf } from './listen.js';

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** The stylesheet with these rules for the document that a node is in. No other document can adopt it. */
export function sheetFor(node: Element, rules: string): CSSStyleSheet {
  const known = sheets.get(node.ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheets.set(node.ownerDocument, known);
  let sheet = known.get(rules);
  if (!sheet) {
    known.set(rules, (sheet = new (windowOf(node).CSSStyleSheet)()));
    sheet.replaceSync(rules);
  }
  return sheet;
}
