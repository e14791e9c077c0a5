// A file that comes in parts must end as it does in one go, whatever else the element is asked for.
import { expect } from '@open-wc/testing';
import 'v-list/element';
import { record } from '../helpers/lists.js';
import { animationsOf } from '../helpers/motion.js';
import { add, frames, spy, until } from '../helpers/page.js';
import { rowsOf, viewportOf } from '../helpers/view.js';

const COUNT = 300;
/** The first rows have no `late`, are all of one `kind`, have prices that could be thousands, and parents to come. */
const LINES = Array.from({ length: COUNT }, (_, id) => {
  const isLate = id >= 200;
  const item = {
    id,
    name: `Row ${id}`,
    kind: isLate ? `Kind ${id % 3}` : 'Kind 9',
    price: isLate ? `${id % 7},5` : `${id % 9},250`,
    parent: id < 290 ? 290 + (id % 10) : null,
    ...(isLate && { late: `Late ${id % 4}` }),
  };
  return `${JSON.stringify(item)}\n`;
});
const ROW = '<template>{{name}} {{late}}</template>';
const COLUMNS = `<template data-column="name" data-footer="count"></template>
  <template data-column="price" data-footer="sum"></template><template data-column="late"></template>`;
const FACETS = `<select name="late" data-options="counts"><option value="">Any</option></select>
  <input name="price" data-compare="max" value="3"><output for="list"></output>`;

/** Attributes, children, and the controls of a form beside the list. */
const CASES = [
  ['layout="table" sortable sort-by="price desc"'],
  ['layout="table"', COLUMNS],
  ['layout="masonry" columns="3" group-by="kind"', ROW],
  ['group-by="late" sort-by="late"', ROW],
  ['filter-from="controls"', ROW, FACETS],
  ['filter-from="controls" item-text="name, late" rank-matches', ROW, '<input value="late 1">'],
  ['filter-from="controls"', ROW, '<select data-sort><option value="late desc">Late</select>'],
  ['selection="single" name="pick" form="controls" value="250" required', ROW],
  ['popover selection="single" name="pick" form="controls" value="250" filter-from="field"', ROW, '<input id="field">'],
  ['open-details="[1, 250]"', `${ROW}<template data-detail>About {{late}}</template>`],
  ['tree-parent="parent" expand-depth="1"', ROW],
  ['tree-parent="parent" expanded="[291]" layout="table"', COLUMNS],
  ['tree-parent="parent" filter-from="controls"', ROW, FACETS],
  ['follow max-items="50"', ROW],
  ['reverse animated reorderable', `${ROW}<p slot="start">First</p><p slot="end">Last</p>`],
  ['snap="start" findable printable', ROW],
];

/** Reads the file, with a wait for the rows after each of `stops`, and tells all that a reader or a page can then see. */
async function outcomeOf([attributes, children = '', controls = ''], stops) {
  let stream;
  const body = new ReadableStream({ start: (controller) => (stream = controller) });
  window.fetch = async () => new Response(body);
  const page = add(`<div><form id="controls">${controls}</form>
    <v-list id="list" src="/rows.jsonl" style="width:600px;height:300px" ${attributes}>${children}</v-list></div>`);
  const [form, element] = page.children;
  const [ends, warnings, errors] = ['load-end', 'list-warning', 'list-error'].map((name) => record(element, name));
  let sent = 0;
  for (const stop of [...stops, COUNT]) {
    stream.enqueue(new TextEncoder().encode(LINES.slice(sent, stop).join('')));
    sent = stop;
    if (stop < COUNT) await until(() => element.allItems.some(({ id }) => id === stop - 1));
    await frames();
  }
  stream.close();
  await until(() => ends.length && !animationsOf(element).length);
  await element.updateComplete;
  await frames(4);
  const outcome = {
    messages: [...warnings, ...errors].map(({ message, error }) => message ?? error.message),
    ids: element.items.map(({ id }) => id).join(),
    state: [element.selected, element.openDetails, element.expanded.toSorted(), element.following],
    rows: rowsOf(element).map((row) => row.textContent),
    headings: viewportOf(element).textContent,
    controls: [[...new FormData(form)], form.checkValidity(), [...form.querySelectorAll('*')].map(shownBy)],
  };
  page.remove();
  return outcome;
}

const shownBy = ({ label, value }) => label ?? value;

describe('a file that comes in parts', () => {
  for (const each of CASES) {
    it(`ends as it does in one go: ${each[0]}`, async () => {
      spy(window, 'fetch');
      const whole = await outcomeOf(each, []);
      expect(whole.messages).to.eql([]);
      expect(whole.ids).not.to.equal('');
      expect(await outcomeOf(each, [60, 220])).to.eql(whole);
    });
  }
});
