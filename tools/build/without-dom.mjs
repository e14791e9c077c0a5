/** A Rollup plugin. Lit's browser build needs two globals as it loads, and the scripts must also load with no DOM. */
export const withoutDom = {
  name: 'without-dom',
  transform(code, id) {
    const [text, standIn] = id.endsWith('/reactive-element.js')
      ? ['extends HTMLElement', 'extends(globalThis.HTMLElement??Object)']
      : id.endsWith('/lit-html.js')
        ? ['=document,', '=globalThis.document??{createTreeWalker(){}},']
        : [];
    if (!text) return null;
    if (!code.includes(text)) this.error(`Expected "${text}" in ${id}.`);
    return { code: code.replace(text, standIn), map: null };
  },
};
