import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { withBatches, withFilter, withGroups, withSelection, withSort, withTable } from 'v-list';
import { SortStep } from '../../src/features/view/sort-step.ts';
import { ArraySource } from '../../src/core/data/array-source.ts';
import { build, container } from '../helpers/lists.js';
import { holdsForAll } from '../helpers/random.js';
import { allIn, expectSound, viewportOf } from '../helpers/view.js';

const NAMES = ['Ada', 'ada', 'Édith', 'Edgar', 'item 2', 'item 10', 'Zoë', 'Łukasz', 'bob'];
const PLAIN_NAMES = ['ada', 'ada', 'edith', 'edgar', 'item 2', 'item 10', 'zoe', 'lukasz', 'bob'];
const { compare: collate } = new Intl.Collator('en', { numeric: true });
const isEven = (item) => item.score % 2 === 0;

const someFields = fc.record({
  name: fc.constantFrom(...NAMES),
  score: fc.option(fc.integer({ min: -3, max: 6 }), { freq: 8 }),
  team: fc.constantFrom('red', 'green', 'blue', 'gold'),
});
const someChanges = fc
  .subarray(['name', 'score', 'team'])
  .chain((keys) => someFields.map((fields) => Object.fromEntries(keys.map((key) => [key, fields[key]]))));
const some = (values, maxLength) => fc.array(values, { maxLength, size: 'max' });
const someSorts = fc.uniqueArray(
  fc.record({ key: fc.constantFrom('name', 'score'), direction: fc.constantFrom('asc', 'desc') }),
  { selector: ({ key }) => key },
);
const someEdit = fc.oneof(
  fc.tuple(fc.constantFrom('append', 'prepend'), some(someFields, 3)),
  fc.tuple(fc.constant('insert'), some(someFields, 40), fc.nat()),
  fc.tuple(fc.constant('remove'), fc.nat()),
  fc.tuple(fc.constant('update'), fc.nat(), someChanges),
  fc.tuple(fc.constant('updateShown'), fc.nat(), someChanges),
  fc.tuple(fc.constant('removeMany'), some(fc.nat(), 40)),
  fc.tuple(fc.constant('updateMany'), some(fc.tuple(fc.nat(), someChanges), 40)),
  fc.tuple(fc.constant('move'), some(fc.nat(), 12), fc.option(fc.nat())),
);
const someStep = fc.oneof(
  { weight: 6, arbitrary: someEdit },
  { weight: 1, arbitrary: fc.tuple(fc.constant('batch'), some(someEdit, 4)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('filter'), fc.constantFrom(null, 'a', 'ad', 'E', '1 item', isEven)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('sort'), someSorts) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom('select', 'scroll', 'rotate'), fc.nat()) },
);
const someRanking = fc.constantFrom({}, {}, { rankMatches: true, filter: 'a' }, { rankMatches: true, filter: 'e' });

/** Filters, groups and sorts afresh each time, and returns the groups. */
function slowView({ items, filter, sorts, grouping, rankMatches }) {
  const hasWords = ({ name }) =>
    filter
      .toLowerCase()
      .split(' ')
      .every((word) => PLAIN_NAMES[NAMES.indexOf(name)].includes(word));
  const kept = items.filter(typeof filter === 'string' ? hasWords : (filter ?? (() => true)));
  const groups = [];
  for (const item of kept) {
    const candidates = grouping === 'runs' ? groups.slice(-1) : groups;
    const group = candidates.find(([first]) => grouping === 'none' || first.team === item.team);
    if (group) group.push(item);
    else groups.push([item]);
  }
  const differenceBy = (one, other, { key, direction }) => {
    if (one[key] === null || other[key] === null) return Number(one[key] === null) - Number(other[key] === null);
    return (key === 'name' ? collate(one.name, other.name) : one.score - other.score) * (direction === 'asc' ? 1 : -1);
  };
  const compare = (one, other) => sorts.reduce((difference, sort) => difference || differenceBy(one, other, sort), 0);
  const distanceOf = ({ name }) => {
    if (!rankMatches || typeof filter !== 'string') return 0;
    const [plain, typed] = [PLAIN_NAMES[NAMES.indexOf(name)], filter.toLowerCase()];
    return plain === typed ? 0 : plain.startsWith(typed) ? 1 : 2;
  };
  return groups.map((group) =>
    group.toSorted((one, other) => distanceOf(one) - distanceOf(other) || compare(one, other)),
  );
}

/** Each step changes the list and the model alike. */
function stepsOf(list, model) {
  const make = (fields) => fields.map((each) => ({ id: `n${model.made++}`, ...each }));
  const pick = (number, items = model.items) => items[number % items.length]?.id ?? 'none';
  const change = (id, changes) =>
    (model.items = model.items.map((item) => (item.id === id ? { ...item, ...changes } : item)));
  const drop = (ids) => (model.items = model.items.filter(({ id }) => !ids.includes(id)));
  const insert = (place, items) => (model.items = model.items.toSpliced(place, 0, ...items)) && items;
  const steps = {
    append: (fields) => list.appendItems(insert(Infinity, make(fields))),
    prepend: (fields) => list.prependItems(insert(0, make(fields))),
    insert(fields, number) {
      const shown = slowView(model).flat();
      const index = number % (shown.length + 1);
      const place = index < shown.length ? model.items.indexOf(shown[index]) : Infinity;
      list.insertItems(index, insert(shown.length && place, make(fields)));
    },
    remove(number, id = pick(number)) {
      expect(list.removeItem(id)).to.equal(id !== 'none');
      drop([id]);
      model.selected.delete(id);
    },
    update(number, changes, id = pick(number)) {
      list.updateItemById(id, changes);
      change(id, changes);
    },
    updateShown(number, changes) {
      const shown = slowView(model).flat();
      list.updateItem(number % shown.length, changes);
      change(pick(number, shown), changes);
    },
    removeMany(numbers, ids = numbers.map((number) => pick(number))) {
      expect(list.removeItems(ids)).to.equal(model.items.length - drop(ids).length);
      for (const id of ids) model.selected.delete(id);
    },
    updateMany(pairs, updates = pairs.map(([number, changes]) => [pick(number), changes])) {
      list.updateItems(updates);
      for (const update of updates) change(...update);
    },
    move(numbers, target) {
      if (!model.items.length) return;
      const ids = [...new Set(numbers.map((number) => pick(number)))];
      const beforeId = target === null ? null : pick(target);
      list.moveItems(ids, beforeId);
      const { items } = model;
      const end = beforeId === null ? items.length : target % items.length;
      const place = items.slice(0, end).filter(({ id }) => !ids.includes(id)).length;
      drop(ids);
      insert(
        place,
        ids.map((id) => items.find((item) => item.id === id)),
      );
    },
    batch: (edits) => list.batch(() => edits.forEach(([name, ...values]) => steps[name](...values))),
    filter: (filter) => list.setFilter((model.filter = filter)),
    sort: (sorts) => list.setSorts((model.sorts = sorts)),
    select(number, id = pick(number, slowView(model).flat())) {
      if (id === 'none') return;
      list.select(id);
      model.selected.add(id);
    },
    scroll: (number) => list.scrollToIndex(number % (list.total + 1)),
    rotate: (number) =>
      list.setItems((model.items = [...model.items.slice(number % 7), ...model.items.slice(1, number % 7)])),
  };
  return { steps, make };
}

function expectAsModel(list, model) {
  const groups = slowView(model);
  const shown = groups.flat();
  expect(list.errors).to.eql([]);
  expect(list.items).to.eql(shown);
  expect(list.allItems).to.eql(model.items);
  expect(model.items.map(({ id }) => list.getIndexById(id))).to.eql(model.items.map((item) => shown.indexOf(item)));
  // Only an edit takes an id out of the selection. One that a new array lacks may come back.
  expect(list.getSelected()).to.have.members([...model.selected]);
  expectSound(list);
  const titles = groups.map((group) => `${group[0].team} ${group.length}`);
  const drawn = allIn(list, '.vlist-group-header').map((header) => header.textContent);
  expect(titles.join()).to.include(drawn.join());
  if (model.grouping === 'none') return;
  const header = allIn(list, '.vlist-table-header')[0]?.offsetHeight ?? 0;
  const height = header + shown.length * 40 + groups.length * 20;
  expect(viewportOf(list).scrollHeight).to.equal(Math.max(height, 400));
}

describe('the view, against a model that starts afresh each time', () => {
  for (const grouping of ['none', 'runs', 'gathered']) {
    holdsForAll(
      `shows the same after any edits, filters and sorts, with groups as ${grouping}`,
      60,
      fc.property(some(someFields, 80), some(someStep, 25), someRanking, (fields, sequence, ranking) => {
        const model = { items: [], filter: null, ...ranking, sorts: [], grouping, selected: new Set(), made: 0 };
        const groups = withGroups({
          getGroupForIndex: (_, item) => item.team,
          gather: grouping === 'gathered',
          sticky: false,
          header: { height: 20, template: (name, _, count) => `${name} ${count}` },
        });
        const box = container();
        const features = [withBatches(), withFilter(ranking), withSort(), withSelection({ mode: 'multiple' })];
        const list = build(
          { container: box, items: [], item: { text: 'name' } },
          ...features,
          ...(grouping === 'none' ? [] : [groups]),
        );
        const { steps, make } = stepsOf(list, model);
        list.setItems((model.items = make(fields)));
        for (const [name, ...values] of sequence) {
          steps[name](...values);
          expectAsModel(list, model);
        }
        list.destroy();
        box.remove();
      }),
    );
  }

  holdsForAll(
    'shows the same in a table with groups that has neither withFilter nor withSort',
    40,
    fc.property(some(someFields, 60), some(someStep, 15), fc.boolean(), (fields, sequence, gather) => {
      const model = {
        items: [],
        filter: null,
        sorts: [],
        grouping: gather ? 'gathered' : 'runs',
        selected: new Set(),
        made: 0,
      };
      const box = container();
      const list = build(
        { container: box, items: [] },
        withBatches(),
        withSelection({ mode: 'multiple' }),
        withTable({ columns: [{ key: 'name' }, { key: 'score', cell: () => '' }] }),
        withGroups({
          getGroupForIndex: (_, item) => item.team,
          gather,
          sticky: false,
          header: { height: 20, template: (name, _, count) => `${name} ${count}` },
        }),
      );
      const { steps, make } = stepsOf(list, model);
      list.setItems((model.items = make(fields)));
      for (const [name, ...values] of sequence.filter(([each]) => each !== 'filter')) {
        if (name !== 'sort') steps[name](...values);
        else list.setSort((model.sorts = values[0].slice(0, 1))[0]?.key ?? null, model.sorts[0]?.direction);
        expectAsModel(list, model);
      }
      list.destroy();
      box.remove();
    }),
  );

  holdsForAll(
    'sorts many texts just as the collator does',
    20,
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom(...'aAäåbcChHzZß 0129-.,_é語😀'), maxLength: 14 }), {
        minLength: 600,
        maxLength: 900,
      }),
      fc.constantFrom('en', 'sv', 'cs', 'de'),
      fc.constantFrom(1, -1),
      (texts, locale, sign) => {
        const source = new ArraySource();
        source.replace(texts.map((text) => ({ text: `x${text}x` })));
        const step = new SortStep({ keys: [{ key: 'text', sign }], locale, onError: expect.fail });
        step.start(source);
        const { compare } = new Intl.Collator(locale, { numeric: true });
        const expected = [...texts.keys()].sort((one, other) => compare(`x${texts[one]}x`, `x${texts[other]}x`) * sign);
        expect([...step.order.sourceIndexes]).to.eql(expected);
      },
    ),
  );
});
