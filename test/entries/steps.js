// Random settings, and random steps. A step changes the model, and gives a function that does the same to a list.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { allIn, rowAt, visibleRows } from '../helpers/view.js';
import { FILTERS, NAMES, PRICES } from './model.js';

const oneOf = (...values) => fc.constantFrom(...values);
const upTo = (maxLength, values) => fc.array(values, { maxLength, size: 'max' });
const number = fc.nat(999);

const FIELDS = {
  name: oneOf(...Object.keys(NAMES)),
  price: oneOf(...Object.keys(PRICES), null),
  size: oneOf(20, 27, 32, 40, 51),
  team: oneOf('red', 'green', 'blue'),
};
const fields = fc.record(FIELDS);
const changes = fc.record(FIELDS, { requiredKeys: [] });
const sort = fc.record({ key: oneOf('price', 'price', 'name', 'size'), direction: oneOf('asc', 'desc') });

const SETTINGS = {
  sizing: oneOf('fixed', 'known', 'measured'),
  gap: oneOf(0, 6),
  isGrouped: fc.boolean(),
  scrollbar: oneOf('custom', 'native'),
};
const anyLayout = oneOf('list', 'grid', 'masonry', 'table');

/** `values` are the step's random arguments. */
const step = (values, plan) => ({ values, plan });

const EDITS = {
  appendItems: step([upTo(5, fields)], (model, given) => {
    const items = model.make(given);
    model.insert(items);
    return ({ list }) => list.appendItems(items);
  }),
  prependItems: step([upTo(5, fields)], (model, given) => {
    const items = model.make(given);
    model.insert(items, model.idAt(0));
    return ({ list }) => list.prependItems(items);
  }),
  insertItems: step([upTo(5, fields), number], (model, given, pick) => {
    const [items, index] = [model.make(given), pick % (model.shown.length + 1)];
    // With nothing shown, the index 0 is the very start.
    model.insert(items, model.shown.length ? model.shown[index]?.id : model.idAt(0));
    return ({ list }) => list.insertItems(index, items);
  }),
  updateItemById: step([number, changes], (model, pick, changed) => {
    const id = model.idAt(pick);
    model.update(id, changed);
    return ({ list }) => list.updateItemById(id, changed);
  }),
  updateItems: step([upTo(20, fc.tuple(number, changes))], (model, pairs) => {
    const updates = pairs.map(([pick, changed]) => [model.idAt(pick), changed]);
    for (const update of updates) model.update(...update);
    return ({ list }) => list.updateItems(updates);
  }),
  removeItem: step([number], (model, pick) => {
    const id = model.idAt(pick);
    const wasThere = model.remove([id]).length > 0;
    return ({ list }) => void expect(list.removeItem(id), 'the result').to.equal(wasThere);
  }),
  removeItems: step([upTo(12, number)], (model, picks) => {
    const ids = [...picks.map((pick) => model.idAt(pick)), -1];
    const { length } = model.remove(ids);
    return ({ list }) => void expect(list.removeItems(ids), 'the result').to.equal(length);
  }),
  moveItems: step([upTo(6, number), fc.option(number)], (model, picks, target) => {
    const moved = model.remove(picks.map((pick) => model.idAt(pick)));
    const beforeId = target === null || !model.items.length ? null : model.idAt(target);
    model.insert(moved, beforeId);
    const ids = moved.map(({ id }) => id);
    return ({ list }) => list.moveItems(ids, beforeId);
  }),
};

const anyOf = (steps) =>
  fc.oneof(...Object.entries(steps).map(([name, { values }]) => fc.tuple(fc.constant(name), ...values)));

/** These need no code that a list may lack, so their result is there as soon as the call returns. */
export const DATA_STEPS = {
  ...EDITS,
  batch: step([upTo(4, anyOf(EDITS))], (model, edits) => {
    const calls = edits.map(([name, ...values]) => EDITS[name].plan(model, ...values));
    // What an edit returns inside a batch is checked too.
    return (subject) => subject.list.batch(() => calls.forEach((call) => call(subject)));
  }),
  setItems: step([number, upTo(5, fields)], (model, pick, given) => {
    const cut = pick % (model.items.length + 1);
    const items = Object.freeze([...model.items.slice(cut + 1), ...model.make(given), ...model.items.slice(0, cut)]);
    model.items = items;
    return ({ list }) => list.setItems(items);
  }),
};

const visibleRowOf = (list, pick) => {
  const rows = visibleRows(list);
  return rows.length ? rowAt(list, rows[pick % rows.length].index) : undefined;
};

const VIEW_STEPS = {
  scrollToIndex: step([number, oneOf('start', 'center', 'end')], (model, pick, align) => {
    const index = pick % Math.max(1, model.shown.length);
    return ({ list }) => list.scrollToIndex(index, align);
  }),
  clickRow: step([number], (model, pick) => ({ list }) => {
    const row = visibleRowOf(list, pick);
    (row?.querySelector('input') ?? row)?.click();
  }),
  configure: step([fc.record(SETTINGS, { requiredKeys: [] })], configure),
};

function configure(model, changed) {
  const settings = (model.settings = { ...model.settings, ...changed });
  return (subject) => void subject.configure(settings);
}

const setLayout = step([anyLayout], (model, layout) => configure(model, { layout }));

const setSort = step([fc.option(sort)], (model, given) => {
  model.sorts = given ? [given] : [];
  return ({ list }) => list.setSort(given?.key ?? null, given?.direction);
});

const clickHeader = step([oneOf('price', 'name')], (model, key) => {
  const [current] = model.sorts;
  const direction = current?.key !== key ? 'asc' : current.direction === 'asc' ? 'desc' : undefined;
  model.sorts = direction ? [{ key, direction }] : [];
  const isOfKey = ({ textContent }) => textContent.toLowerCase().includes(key);
  return ({ list }) => {
    const headers = [
      ...(list.shadowRoot?.querySelectorAll('[role=columnheader]') ?? []),
      ...allIn(list, '[role=columnheader]'),
    ];
    const header = headers.find(isOfKey);
    (header.querySelector('button') ?? header).click();
  };
});

const setSorts = step([fc.uniqueArray(sort, { selector: ({ key }) => key })], (model, sorts) => {
  model.sorts = sorts;
  return ({ list }) => list.setSorts(sorts);
});

const setFilter = step([oneOf(...Object.keys(FILTERS))], (model, name) => {
  model.filter = FILTERS[name];
  return ({ list }) => list.setFilter(FILTERS[name].given);
});

const byId = (method) =>
  step([number], (model, pick) => {
    const id = model.idAt(pick);
    return ({ list }) => list[method](id);
  });
const plain = (method) =>
  step(
    [],
    () =>
      ({ list }) =>
        list[method](),
  );

const SELECTION_STEPS = {
  select: byId('select'),
  toggleSelect: byId('toggleSelect'),
  selectAll: plain('selectAll'),
  selectNext: plain('selectNext'),
  clearSelection: plain('clearSelection'),
  setCursor: step([number], (model, pick) => {
    const { length } = model.shown;
    return ({ list }) => list.setCursor(length ? pick % length : null);
  }),
};

export const STEPS = {
  ...DATA_STEPS,
  ...VIEW_STEPS,
  ...SELECTION_STEPS,
  setLayout,
  setSort,
  clickHeader,
  setSorts,
  setFilter,
};

/**
 * Random settings, first items and steps.
 *
 * @param fixed The settings that are not left to chance.
 * @param names The steps that these settings allow, beyond edits, scrolling and selecting.
 */
export function scenarios(fixed, ...names) {
  const own = Object.fromEntries(names.map((name) => [name, STEPS[name]]));
  return fc
    .record({
      ...SETTINGS,
      layout: anyLayout,
      selection: oneOf('none', 'single', 'multiple'),
      checkboxes: fc.boolean(),
    })
    .map((random) => ({ usesSort: false, usesFilter: false, ...random, ...fixed }))
    .map((settings) => ({
      ...settings,
      checkboxes: settings.checkboxes && fixed.layout === 'table' && settings.selection === 'multiple',
    }))
    .chain((settings) => {
      const kinds = [DATA_STEPS, DATA_STEPS, VIEW_STEPS, own, settings.selection === 'none' ? {} : SELECTION_STEPS];
      const steps = fc.oneof(...kinds.filter((kind) => Object.keys(kind).length).map(anyOf));
      return fc.record({
        settings: fc.constant(settings),
        first: upTo(90, fields),
        steps: fc.array(steps, { minLength: 10, maxLength: 16 }),
      });
    });
}
