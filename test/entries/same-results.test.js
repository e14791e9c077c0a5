// Plays the same random sequences on every entry of the built package, and on a model.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { record } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { allIn, rowAt, viewOf, visibleRows } from '../helpers/view.js';
import { ENTRIES, openFrameFor } from './entries.js';
import { Model } from './model.js';
import { DATA_STEPS, scenarios, STEPS } from './steps.js';

/** Each event that all entries promise alike, and the part of its payload to compare. */
const EVENTS = {
  'data:change': (payload) => payload,
  'filter:change': ({ total, unfilteredTotal }) => [total, unfilteredTotal],
  'selection:change': ({ selected }) => selected,
  'focus:change': (payload) => payload,
  'column:sort': (payload) => payload,
  'item:click': ({ item, index }) => [item.id, index],
};

/** Objects of different frames can be compared only as copies. */
const copyOf = (value) => JSON.parse(JSON.stringify(value));

/** The element has every method. A list from the builder lacks those of the features that it does not use. */
function answersOf(list, { selection }) {
  return {
    sorts: list.getSorts?.() ?? [],
    indexes: list.allItems.map(({ id }) => list.getIndexById(id)),
    ...(selection !== 'none' && {
      selected: list.getSelected(),
      selectedItems: list.getSelectedItems(),
      selectionCount: list.getSelectionCount(),
      selectedRanges: list.getSelectedRanges(),
      cursor: list.getSelectionState().focusedIndex,
    }),
  };
}

/** What is in view. How many rows are drawn beyond it depends on the speed of scrolling, and so on the clock. */
function pictureOf(list) {
  const { size, placeOf } = viewOf(list);
  const describe = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const box = [x, y, width, height].map((value) => value.toFixed(1)).join(' ');
    const state = [element.role, element.ariaSelected, element.querySelector('input')?.checked].join(' ');
    return `${element.textContent.trim()} at ${box}, ${state}`;
  };
  const headers = allIn(list, '.vlist-group-header').filter(
    (header) => placeOf(header).end > 0.5 && placeOf(header).start < size - 0.5,
  );
  return {
    rows: visibleRows(list).map(({ index }) => describe(rowAt(list, index))),
    headers: headers.map(describe).sort(),
  };
}

function expectData(list, model) {
  const { shown } = model;
  expect(copyOf(list.allItems), 'all items').to.eql(copyOf(model.items));
  expect(copyOf(list.items), 'the shown items').to.eql(copyOf(shown));
  expect(list.total, 'the total').to.equal(shown.length);
}

function expectAsModel({ list, errors }, model) {
  const { shown } = model;
  expect(errors.map(({ error }) => error.message)).to.eql([]);
  expectData(list, model);
  expect(copyOf(list.getSorts?.() ?? []), 'the sort').to.eql(copyOf(model.sorts));
  const rows = visibleRows(list);
  expect(rows.length > 0, 'whether rows are in view').to.equal(shown.length > 0);
  for (const { id, index } of rows) {
    expect(id, `the id of row ${index}`).to.equal(`${shown[index].id}`);
    expect(rowAt(list, index).textContent).to.include(`${shown[index].name} ${shown[index].price ?? ''}`);
  }
}

function forEach(subjects, when, action) {
  return subjects.map((subject) => {
    try {
      return action(subject);
    } catch (error) {
      throw new Error(`${when}, ${subject.name}: ${error.message}`, { cause: error });
    }
  });
}

async function expectAllAlike(subjects, model, when, results = []) {
  await Promise.all(subjects.map(({ list }) => list.updateComplete));
  await frames(1);
  const outcomes = forEach(subjects, when, (subject) => {
    expectAsModel(subject, model);
    const events = subject.heard.map(([name, payloads]) => [`events ${name}`, payloads.splice(0).map(EVENTS[name])]);
    return {
      result: results[subjects.indexOf(subject)],
      ...answersOf(subject.list, model.settings),
      ...pictureOf(subject.list),
      ...Object.fromEntries(events),
    };
  });
  forEach(subjects, when, (subject) => {
    for (const [what, value] of Object.entries(outcomes[subjects.indexOf(subject)])) {
      const [own, first] = [value, outcomes[0][what]].map((each) => JSON.stringify(each));
      if (own !== first) throw new Error(`its ${what} are\n${own}\nand those of ${subjects[0].name} are\n${first}`);
    }
  });
}

const openFrames = new Map();
afterEach(() => openFrames.clear());

async function subjectOf(entry, model) {
  if (entry.needsNewPage) openFrames.get(entry)?.remove();
  if (!openFrames.get(entry)?.isConnected) openFrames.set(entry, await openFrameFor(entry));
  const subject = entry.start(openFrames.get(entry).contentWindow, model.items, model.settings);
  const errors = record(subject.list, 'error');
  await subject.list.updateComplete;
  await frames(1);
  const heard = Object.keys(EVENTS).map((name) => [name, record(subject.list, name)]);
  return { ...subject, name: entry.name, errors, heard };
}

async function play({ settings, first, steps }) {
  const model = new Model(settings);
  model.items = model.make(first);
  const subjects = await Promise.all(ENTRIES.map((entry) => subjectOf(entry, model)));
  try {
    await expectAllAlike(subjects, model, 'At the start');
    for (const [index, [name, ...values]] of steps.entries()) {
      const when = `After step ${index} (${name})`;
      const perform = STEPS[name].plan(model, ...values);
      const results = forEach(subjects, when, (subject) => {
        const result = perform(subject);
        if (name in DATA_STEPS) expectData(subject.list, model);
        return result;
      });
      await expectAllAlike(subjects, model, when, results);
    }
  } finally {
    for (const subject of subjects) subject.remove();
  }
}

describe('all entries give the same results', () => {
  // With one seed, all would start with the same settings and items.
  let seed = 0;
  const holds = (title, runs, ...scenario) =>
    holdsForAll(title, runs, fc.asyncProperty(scenarios(...scenario), play), ++seed);

  holds('with no sort and no filter', 10, {}, 'setLayout');
  holds('in a table that sorts by itself', 10, { layout: 'table' }, 'setSort', 'clickHeader');
  holds('with a sort', 8, { usesSort: true }, 'setSort', 'setSorts', 'setLayout');
  holds('with a filter', 6, { usesFilter: true }, 'setFilter', 'setLayout');
  holds(
    'with a sort and a filter',
    10,
    { usesSort: true, usesFilter: true },
    'setSort',
    'setSorts',
    'setFilter',
    'setLayout',
  );
});
