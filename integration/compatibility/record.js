/** Reads a copy of public-api.md: the names that each entry exports, and the declarations of them all. */
export function readRecord(text) {
  const entries = new Map();
  for (const [, path, names] of text.matchAll(/^- `v-list(.*)`\n((?: {2}- .*\n)*)/gm))
    entries.set(`.${path}`, names.match(/[\w$]+/g) ?? []);
  const declarations = /^```ts$(.*)^```$/ms.exec(text)?.[1];
  if (!entries.size || !declarations) throw new Error('The record lacks its entries or its types.');
  return { entries, declarations };
}
