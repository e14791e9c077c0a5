// The check of compatibility, tried on packages that are made from a release's record with one thing changed.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findBreaks } from '../compatibility/breaks.js';
import { readRecord } from '../compatibility/record.js';
import { OUTPUT, RELEASED } from '../support/paths.js';

const FOLDER = join(OUTPUT, 'compatibility');
const [FIRST, SECOND] = ['27a6ce7', 'd36031e'].map((commit) => readFileSync(join(RELEASED, `${commit}.md`), 'utf8'));

function breaksAfter(record, from, to, exportOf = (name) => name) {
  const changed = record.replace(from, to);
  assert.notEqual(changed, record, `the record has ${from}`);
  const { entries, declarations } = readRecord(changed);
  const write = (name, text) => writeFileSync(join(FOLDER, name), text);
  const exports = {};
  mkdirSync(FOLDER, { recursive: true });
  [...entries].forEach(([path, names], place) => {
    exports[path] = { types: `./${place}.d.ts`, default: './all.js' };
    write(`${place}.d.ts`, `export { ${names.map(exportOf)} } from './all.js';`);
  });
  write('all.js', '');
  write('all.d.ts', declarations);
  write('package.json', JSON.stringify({ type: 'module', exports }));
  return findBreaks(record, FOLDER);
}

/** The opening of a declaration, to which a member can be added. */
const start = (name) => new RegExp(`(interface|class) ${name}\\b.*{`);

const BREAKS = {
  'an entry goes': ['- `v-list/styles.css`\n', '', 'v-list/styles.css is gone'],
  'a name leaves one entry': ['  - `withPage`\n', '', 'v-list no longer has typeof withPage'],
  'a type leaves one entry': ['  - `Box`\n', '', 'v-list no longer has Box'],
  'an optional field goes': ['overscan?: number | undefined;', '', 'BuilderConfig.overscan is gone'],
  'a nested optional field goes': ['resize?: string | undefined;', '', 'words.resize is gone'],
  'a field refuses undefined': ['maxSize?: number | undefined', 'maxSize?: number', 'maxSize has lost undefined'],
  'a field becomes required': ['wheel?:', 'wheel:', 'wheel is now required'],
  'a config gains a required field': [start('GridConfig'), '$& rows: number;', 'rows is now required'],
  'a source gains a required method': [start('Source'), '$& close(): void;', 'close is now required'],
  'a snapshot gains a required field': [start('ScrollSnapshot'), '$& time: number;', 'time is now required'],
  'an answer gains a required field': [start('AdapterResponse'), '$& page: number;', 'page is now required'],
  'a method goes from behind an index signature': ['destroy(): void;', '', 'destroy is gone'],
  'an index signature goes': ['[method: string]: unknown;', '', '[key] is gone'],
  'a feature adds no methods': ['VListFeature<T, GridMethods>', 'VListFeature<T>', 'GridMethods was'],
  'the builder forgets added methods': [/Methods & Added/g, 'Methods', 'lost a type parameter'],
  'the parameter of a method narrows': ['updateItem(index: number | string', 'updateItem(index: number', 'lost string'],
  'a parameter becomes required': ['(tagName?:', '(tagName:', 'defineVList needs more arguments'],
  'a parameter goes': [', keepContent?: boolean', '', 'release(keepContent) is gone'],
  'an array must be writable': ['setItems(items: readonly T[]', 'setItems(items: T[]', 'setItems(items) was'],
  'a result widens': ['getTotal(): number', 'getTotal(): number | null', 'getTotal() may now be null'],
  'a result loses a field': ['reused: number;', '', 'stats().reused is gone'],
  'a result becomes any': ['getTotal(): number', 'getTotal(): any', 'getTotal() was number and is any'],
  'a member becomes optional': ['forceRender()', 'forceRender?()', 'forceRender is now optional'],
  'a callback is given less': ['(one: T, other: T)', '(one: T)', 'compare(other) is gone'],
  'a callback may return less': [' | TrustedMarkup | Renderable', ' | TrustedMarkup', 'lost Renderable'],
  'handlers are given less': ['((event: MouseEvent) => void)[]', '((event: Event) => void)[]', 'clickHandlers'],
  'a union that goes in loses a member': [" | 'nearest'", '', 'has lost "nearest"'],
  'a union that comes out loses a member': ["direction: 'up' | 'down';", "direction: 'up';", 'has lost "down"'],
  'an event goes': ['destroy: undefined;', '', 'VListEvents.destroy is gone'],
  'an event loses a field': ['reliable: boolean;', '', 'reliable is gone'],
  'the second names of events go': [' | SecondName<Name>]', ']', 'item-click is gone'],
  'an overload goes': [/addEventListener<Name extends keyof VListElementEvents.*/, '', 'addEventListener'],
  'a type parameter gains a bound': ['function vlist<T', 'function vlist<T extends object', 'vlist<unknown>'],
  'a protected method goes': ['protected updated(): void;', '', 'updated needs more arguments'],
  'a protected method becomes private': ['protected updated()', 'private updated()', 'updated is now hidden'],
  'a setter goes': [/set value.*/, '', 'value is now read-only'],
  'a setter narrows': ['[] | string | null', '[] | null', 'items has lost string'],
  'a setting narrows': ["scroller: 'self' | 'page'", "scroller: 'self'", 'scroller has lost "page"'],
  'a setting may be empty': ['pageSize: number;', 'pageSize: number | undefined;', 'pageSize may now be empty'],
  'the element leaves Lit': ['extends LitElement', 'extends HTMLElement', 'updateComplete is gone'],
};

/** What only the second release has. */
const BREAKS_OF_SECOND = {
  'a component goes': [
    '  - `VirtualList`\n- `v-list/svelte`',
    '- `v-list/svelte`',
    'v-list/vue no longer has VirtualList',
  ],
  'a place in a tuple narrows': [/\[id: ItemId, changes/g, '[id: string, changes', 'has lost number'],
  'a tuple needs another place': [/changes: Partial<T>\]/g, 'changes: Partial<T>, why: string]', '(updates)[] was'],
  'a tuple must be writable': [/readonly \[id: ItemId/g, '[id: ItemId', '(updates)[] was'],
};

const ADDITIONS = {
  'an entry': ['- `v-list/styles.css`\n', '$&- `v-list/more`\n'],
  'an optional field of a config': [start('BuilderConfig'), '$& snap?: boolean;'],
  'an optional field of a snapshot': [start('ScrollSnapshot'), '$& time?: number;'],
  'members of all that users are handed': [
    new RegExp(start('(VList|BuilderContext|VListElement|ItemState|AdapterParams|GridMethods|LayoutInput)'), 'g'),
    '$& added: number;',
  ],
  'private members': [new RegExp(start('(ElementPool|ListHost)'), 'g'), '$& #private; private own;'],
  'an event': [start('VListEvents'), "$& 'item:drop': { item: T };"],
  'a field of an event': ['reliable: boolean;', '$& time: number;'],
  'an optional parameter': ['refresh()', 'refresh(index?: number)'],
  'an argument for a callback': [/\(item: T, index: number, state: ItemState/g, '$&, row: HTMLElement'],
  'an overload': ['cancelScroll(): void;', 'cancelScroll(reason: string): boolean; $&'],
  'a member of a union that goes in': ["'masonry' | 'table'", "$& | 'tree'"],
  'other names for what is not exported': [
    /\b(ListMethods|HeaderSize|addedMethods|ListHost|Listener|Added)\b/g,
    '$1_2',
  ],
  'one class in place of four': [
    /abstract class FormElement.*?\{(.*?)^\}(.*)^class ListHost.*?\{(.*?)^\}(.*)^abstract class SettingsElement.*?\{(.*?)^\}(.*)extends ListHost<T> \{/ms,
    '$2$4$6 extends LitElement { $1$3$5',
  ],
};

function assertNames(breaks, expected) {
  assert.ok(breaks.join('\n').includes(expected), `"${expected}" is not among:\n${breaks.join('\n')}`);
}

describe('the check of compatibility', () => {
  for (const [title, [from, to, expected]] of Object.entries(BREAKS))
    it(`fails when ${title}`, () => assertNames(breaksAfter(FIRST, from, to), expected));

  it('fails when a class is exported as a type alone', () => {
    const breaks = breaksAfter(FIRST, '# Public API', '', (name) => name.replace(/^VListElement$/, 'type $&'));
    assertNames(breaks, 'v-list/class no longer has typeof VListElement');
  });

  for (const [title, [from, to]] of Object.entries(ADDITIONS))
    it(`allows ${title}`, () => assert.deepEqual(breaksAfter(FIRST, from, to), []));

  for (const [title, [from, to, expected]] of Object.entries(BREAKS_OF_SECOND))
    it(`fails when ${title}`, () => assertNames(breaksAfter(SECOND, from, to), expected));

  it('allows the same tuples, and private members in a class that is also handed in', () =>
    assert.deepEqual(breaksAfter(SECOND, start('ElementPool'), '$& #private; private own;'), []));
});
