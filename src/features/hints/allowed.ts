import type { Setting } from '../../contract/settings.js';

/** What settings allow, by their names. The first that fits counts. */
const ALLOWED: [RegExp, string][] = [
  [/^(overscan|headerLine)/, 'a whole number, 0 or more'],
  [/^item(Height|Width)/, 'a number of pixels above 0, or a function'],
  [/Height|Width/, 'a number of pixels above 0'],
  [
    /^columns/,
    'auto, a whole number from 1 to 1000, or an array of columns that each have a key of their own, and widths in pixels',
  ],
  [/^gap/, 'a number of pixels, 0 or more'],
  [/^padding/, 'one to four numbers of pixels, such as "8 16"'],
  [/^striped/, 'empty, or one of data, even, odd'],
  [/^(pageSize|maxItems)/, 'a whole number, 1 or more'],
  [/^(groupBy|filter|itemText|itemKey)$/, 'text, or a function'],
  [/^sortBy/, 'text, or an array'],
  [/^(template|placeholder)/, 'a function or a <template> element'],
  [/Row$/, 'a function'],
  [/^adapter/, 'an object with a read function'],
  [/^groups/, 'an object with a getGroupForIndex function'],
  [/^features/, 'an array of features'],
  [/^fetchOptions/, 'an object, or a function'],
];

export function allowedOf(name: string, { choices, attribute }: Setting): string {
  if (choices) return `one of ${choices.join(', ')}${name === 'scroller' ? ', or an element' : ''}`;
  return ALLOWED.find(([names]) => names.test(name))?.[1] ?? (attribute === false ? 'an object' : 'text');
}
