import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { editItems } from '../../src/builder/edits.ts';
import { Model } from '../../src/core/data/model.ts';
import { moveOf, removalsOf } from '../../src/core/data/splices.ts';
import { Nodes } from '../../src/features/tree/nodes.ts';
import { Shape } from '../../src/features/tree/shape.ts';
import { TreeView } from '../../src/features/tree/tree-view.ts';

const holds = (property) => fc.assert(property, { numRuns: 1000, seed: 20_261, includeErrorInReport: true });
const passes = ({ rank }) => rank % 3 === 0;

/** A step that keeps a verdict for each item, as the list's filter does. */
function filterStep() {
  let [given, verdicts] = [undefined, []];
  const judge = () => (verdicts = given.items.map(passes));
  return { start: (source) => ((given = source), judge()), follow: judge, keeps: (node) => verdicts[node] };
}

/** The step, with as much of a list around it as it needs. */
function createTree(items, config, { isFiltered, isSorted, depth = 0 } = {}) {
  const errors = [];
  const report = (error) => errors.push(error.message);
  const model = new Model(report);
  model.array.replace(items);
  const nodes = new Nodes(model).over(model.array, new Shape(config, model, report));
  nodes.folding.reset({ depth, open: [], closed: [] });
  const keys = [{ key: 'rank', sign: -1, type: 'number' }];
  const sort = isSorted ? { keys, locale: 'en', root: {}, onError: report } : undefined;
  const view = (model.source = new TreeView(nodes, model, { filter: isFiltered ? filterStep() : undefined, sort }));
  let change;
  const edit = (wanted) => (editItems({ model, edit: (...given) => (change = view.edit(...given)) }, wanted), change);
  const rows = () => view.items.map((item, index) => `${item.id}/${item.rank}@${view.rows.depths[index]}`);
  return { model, nodes, view, edit, rows, errors, report };
}

/** The slow model: records with the id of their parent, in the order of siblings, flattened afresh each time. */
class SlowTree {
  chosen = new Map();

  constructor(records, rules) {
    Object.assign(this, rules, { records: records.map((record) => ({ ...record })) });
  }

  find = (id) => this.records.find((record) => `${record.id}` === `${id}`);

  parentOf(record) {
    let each = this.find(record.parent);
    for (let steps = this.records.length; each && steps--; each = this.find(each.parent)) if (each === record) return;
    return this.find(record.parent);
  }

  childrenOf = (parent) => this.records.filter((record) => this.parentOf(record) === parent);
  branchOf = (record) => [record, ...this.childrenOf(record).flatMap(this.branchOf)];

  rows(opensAll, parent = undefined, depth = 0) {
    const kept = this.childrenOf(parent).filter((record) => !this.isFiltered || this.branchOf(record).some(passes));
    if (this.isSorted) kept.sort((one, other) => other.rank - one.rank);
    return kept.flatMap((record) => {
      const isOpen = opensAll || (this.chosen.get(record.id) ?? (this.isFiltered || depth < this.depth));
      return [`${record.id}/${record.rank}@${depth}`, ...(isOpen ? this.rows(opensAll, record, depth + 1) : [])];
    });
  }

  nested = (parent) =>
    this.childrenOf(parent).map((each) => ({ id: each.id, rank: each.rank, children: this.nested(each) }));

  remove(records) {
    const gone = records.flatMap(this.branchOf);
    this.records = this.records.filter((record) => !gone.includes(record));
    for (const { id } of gone) this.chosen.delete(id);
  }

  insert(records, before) {
    const rest = this.records.filter((record) => !records.includes(record));
    const next = this.records
      .slice(before ? this.records.indexOf(before) : Infinity)
      .find((each) => rest.includes(each));
    this.records = rest.toSpliced(next ? rest.indexOf(next) : rest.length, 0, ...records);
  }
}

/** Each makes one change to both trees, and returns what the step says that it did to the rows. */
const ACTIONS = {
  toggle({ view, model }, slow, [record], [choice]) {
    const node = model.sourceIndexOf(record.id);
    slow.chosen.set(record.id, choice % 2 === 0);
    return view.refold(() => view.choose(node, choice % 2 === 0), node);
  },
  toggleMany({ view, model }, slow, records, choices) {
    records.forEach(({ id }, count) => slow.chosen.set(id, choices[count] % 2 === 0));
    return view.refold(() => records.forEach(({ id }) => view.choose(model.sourceIndexOf(id), slow.chosen.get(id))));
  },
  remove({ edit, model }, slow, [one, other], [count]) {
    const records = [...new Set([one, count % 2 ? other : one])];
    slow.remove(records);
    return edit({ splices: removalsOf(records.map(({ id }) => model.sourceIndexOf(id))), added: [] });
  },
  update({ edit, model, nodes }, slow, records, numbers) {
    const sorted = [...new Set(records)].sort(
      (one, other) => model.sourceIndexOf(one.id) - model.sourceIndexOf(other.id),
    );
    const splices = sorted.map(({ id }) => ({ index: model.sourceIndexOf(id), removed: 1, added: 1 }));
    const added = sorted.map((record, count) => {
      const changes = {
        rank: numbers[count] % 10,
        ...(slow.isFlat && numbers[2] % 2 && { parent: numbers[count] % 20 }),
      };
      Object.assign(record, changes);
      return model.edited(nodes.get(splices[count].index), changes);
    });
    return edit({ splices, added });
  },
  insert({ edit, model }, slow, [before], numbers) {
    const id = [...Array(200).keys()].find(
      (each) => !slow.find(each) && !slow.find(each + 1) && !slow.chosen.has(each),
    );
    const parent = slow.isFlat ? numbers[0] % 20 : before.parent;
    const records = [
      { id, rank: numbers[1] % 10, parent },
      { id: id + 1, rank: numbers[2] % 10, parent: id },
    ];
    const added = slow.isFlat ? structuredClone(records) : [{ ...records[0], children: [{ ...records[1] }] }];
    const index = model.sourceIndexOf(before.id);
    slow.insert(records, before);
    return edit({ splices: [{ index, removed: 0, added: added.length }], added, before: index });
  },
  move({ edit, model, nodes }, slow, [one, other, before]) {
    const records = [...new Set([one, other])];
    const parent = slow.parentOf(before);
    const moved = records.map(({ id }) => model.sourceIndexOf(id));
    const move = () => edit(moveOf(nodes, moved, model.sourceIndexOf(before.id)));
    if (records.flatMap(slow.branchOf).includes(parent)) return void assert.throws(move, /its own branch/);
    for (const record of records) record.parent = parent?.id;
    slow.insert(records, before);
    return move();
  },
  renewChildren({ edit, model, nodes }, slow, [record]) {
    if (slow.isFlat) return undefined;
    slow.remove(slow.childrenOf(record).slice(0, 1));
    slow.insert(slow.childrenOf(record).reverse());
    const index = model.sourceIndexOf(record.id);
    return edit({
      splices: [{ index, removed: 1, added: 1 }],
      added: [model.edited(nodes.get(index), { children: slow.nested(record) })],
    });
  },
  newData({ model }, slow) {
    model.source.replace(slow.isFlat ? structuredClone(slow.records) : slow.nested());
  },
  refresh({ view }) {
    view.rearrange();
  },
};

const idOf = (row) => row.split('/')[0];

function assertTrueChange({ splices, map, hidden }, before, after, slow) {
  const kept = splices.reduceRight(
    (all, { index, removed, added }) => all.toSpliced(index, removed, ...Array(added).fill()),
    before,
  );
  assert.equal(kept.length, after.length);
  kept.forEach((row, index) => assert.ok(!row || row === after[index], 'a row outside the splices has changed'));
  before.forEach((row, index) => {
    assert.equal(map(index), after.map(idOf).indexOf(idOf(row)), `where ${row} went`);
    assert.equal(!!hidden?.has(index), map(index) < 0 && !!slow.find(idOf(row)), `whether ${row} is only hidden`);
  });
}

describe('the step of a tree', () => {
  const rules = fc.record({ isFlat: fc.boolean(), isFiltered: fc.boolean(), isSorted: fc.boolean(), depth: fc.nat(4) });
  const shapes = fc.array(fc.tuple(fc.nat(99), fc.nat(9)), { minLength: 1, maxLength: 16, size: 'max' });
  const three = fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99));
  const actions = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), three, three), {
    maxLength: 14,
    size: 'max',
  });

  it('shows what flattening afresh gives after any edits and toggles, and tells each as true splices', () => {
    holds(
      fc.property(rules, shapes, actions, (given, shape, steps) => {
        // Flat data has parents that come later, are missing, form cycles, or are written as text.
        const records = shape.map(([parent, rank], id) => ({
          id,
          rank,
          parent: given.isFlat ? (rank % 2 ? `${parent % 18}` : parent % 18) : (parent % (id + 1)) - 1,
        }));
        const slow = new SlowTree(records, given);
        const tree = given.isFlat
          ? createTree(records, { parent: 'parent' }, given)
          : createTree(slow.nested(), { children: 'children' }, given);
        assert.deepEqual(tree.rows(), slow.rows());
        for (const [name, picks, numbers] of steps) {
          if (!slow.records.length) break;
          const before = tree.rows();
          const picked = picks.map((pick) => slow.records[pick % slow.records.length]);
          const change = ACTIONS[name](tree, slow, picked, numbers);
          tree.model.forgetIndexes();
          const after = tree.rows();
          assert.deepEqual(after, slow.rows());
          assert.deepEqual(
            Array.from(tree.view.walk(), (node) => `${tree.nodes.get(node).id}`),
            slow.rows(true).map(idOf),
          );
          assert.equal(
            tree.view.branches.matchCount,
            slow.records.filter((each) => !given.isFiltered || passes(each)).length,
          );
          if (change) assertTrueChange(change, before, after, slow);
        }
      }),
    );
  });

  it('takes a chain 20,000 deep, nested or flat, through edits and a new reading', () => {
    const flat = Array.from({ length: 20_000 }, (_, id) => ({ id, rank: id === 19_999 ? 0 : 1, parent: id - 1 }));
    const nested = flat.reduceRight((children, { id, rank }) => [{ id, rank, children }], []);
    for (const [items, config] of [
      [flat.toReversed(), { parent: 'parent' }],
      [nested, { children: 'children' }],
    ]) {
      const { view, edit, model } = createTree(items, config, { isFiltered: true });
      assert.equal(view.rows.depths.at(-1), 19_999);
      const index = model.sourceIndexOf(10_000);
      edit({ splices: [{ index, removed: 1, added: 1 }], added: [model.edited(model.given.get(index), { rank: 3 })] });
      edit({ splices: removalsOf([model.sourceIndexOf(15_000)]), added: [] });
      view.rearrange();
      assert.deepEqual([view.total, model.given.total], [10_001, 15_000]);
    }
  });

  it('names each node whose parent is missing or that is in a cycle', () => {
    const items = [
      { id: 'a', up: 'b' },
      { id: 'b', up: 'a' },
      { id: 'c', up: 'a' },
      { id: 'd', up: 'x' },
      { id: 'e', up: '' },
      { id: 'f', up: 0 },
    ];
    const { nodes, view, errors, report } = createTree(items, { parent: 'up' });
    assert.equal(view.items.map(({ id }) => id).join(''), 'abdef');
    nodes.reportStrays(report);
    assert.deepEqual(errors.sort(), [
      'v-list: the node a is shown as a root, since it is part of a cycle.',
      'v-list: the node b is shown as a root, since it is part of a cycle.',
      'v-list: the node d is shown as a root, since its parent x is missing.',
    ]);
  });

  it('names item-key, once, where no node has an id', () => {
    const items = ['', 'a', 'a', 'b'].map((up) => ({ up }));
    const { nodes, view, errors, report } = createTree(items, { parent: 'up' });
    assert.equal(view.total, 4);
    nodes.reportStrays(report);
    assert.equal(errors.length, 1);
    assert.match(errors[0], /no node has an id.*item-key/);
  });

  it('shows nested data that holds itself once', () => {
    const root = { id: 1, children: [{ id: 2, children: [] }] };
    root.children[0].children.push(root);
    const { view, errors } = createTree([root], { children: 'children' }, { depth: 9 });
    assert.deepEqual([view.total, errors.length], [2, 1]);
  });

  it('reads only the items that an edit touches', () => {
    let reads = 0;
    const parent = (item) => (reads++, item.up);
    const items = Array.from({ length: 5000 }, (_, id) => ({ id, rank: id % 7, up: id ? (id - 1) >> 2 : null }));
    const { view, edit } = createTree(items, { parent }, { isSorted: true, depth: 99 });
    assert.equal(view.total, 5000);
    reads = 0;
    edit({ splices: [{ index: 9, removed: 0, added: 1 }], added: [{ id: 'new', rank: 3, up: 77 }] });
    edit({ splices: removalsOf([4000]), added: [] });
    assert.deepEqual([view.total, reads], [5000, 1]);
  });
});
