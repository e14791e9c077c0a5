import { expect } from '@open-wc/testing';
import { vlist, withGroups, withTree } from 'v-list';
import 'v-list/element';
import { press, type } from '../helpers/input.js';
import { container, mount, pagedAdapter, record } from '../helpers/lists.js';
import { frames, serve, until } from '../helpers/page.js';
import { cellIn, footerOf, headerOf, keysIn } from '../helpers/tables.js';
import { createTree, flatten, idsOf, makeTree, partOf, placesOf } from '../helpers/trees.js';
import { rowById, textsOf, viewportOf } from '../helpers/view.js';

const BOX = 'aria-label="Nodes" style="width:400px;height:400px"';
const FORMS = {
  nested: (nodes) => [{}, nodes],
  flat: (nodes) => [{ parent: 'parent' }, flatten(nodes)],
  'flat, by a function': (nodes) => [{ parent: (item) => item.parent }, flatten(nodes)],
  'nested, by a function': (nodes) => [{ children: (item) => item.children }, nodes],
};

/** Gives a test what other features get. */
function withProbe(probe) {
  return { name: 'probe', setup: (context) => Object.assign(probe, context) };
}

for (const [name, formOf] of Object.entries(FORMS)) {
  describe(`a tree of data that is ${name}`, () => {
    const open = (tree, config, widths = [2, 2, 2]) => {
      const [reading, items] = formOf(makeTree(widths));
      return createTree({ ...reading, ...tree }, { items, ...config });
    };

    it('opens and closes by id, and tells each row its place', () => {
      const list = open({ expanded: ['n1', 'n0.1'] });
      const toggles = record(list, 'tree:toggle');
      expect(placesOf(list)).to.eql(['0 L1 1/2 closed', '1 L1 2/2 open', '1.0 L2 1/2 closed', '1.1 L2 2/2 closed']);
      for (const id of ['n0', 'n0', 'n0.1.0']) list.expand(id);
      list.collapse('n1');
      expect(placesOf(list).slice(2)).to.eql(['0.1 L2 2/2 open', '0.1.0 L3 1/2', '0.1.1 L3 2/2', '1 L1 2/2 closed']);
      expect(toggles.map(({ item, id, expanded }) => [item.name, id, expanded])).to.eql([
        ['Node 0', 'n0', true],
        ['Node 1', 'n1', false],
      ]);
      expect(list.expanded).to.eql(['n0', 'n0.1']);
      list.expandAll();
      expect([list.total, list.expanded.length]).to.eql([14, 6]);
      list.expanded = ['n1'];
      expect(idsOf(list)).to.equal('0 1 1.0 1.1');
      list.collapseAll();
      expect([idsOf(list), list.expanded, list.errors]).to.eql(['0 1', [], []]);
    });

    it('takes edits at any depth, which outlast a refresh', () => {
      const list = open({}, { selection: { mode: 'multiple' } });
      list.select('n0.1.0', 'n1');
      list.updateItemById('n1.0.1', { name: 'Renamed' });
      list.insertChildren('n1.0.1', 0, [{ id: 'a' }]);
      list.insertChildren('n1', 1, [{ id: 'b' }]);
      list.removeItem('n0.1');
      list.moveItems(['n1.1'], 'n0.0');
      list.appendItems([{ id: 'c' }]);
      list.expandAll();
      const expected = '0 1.1 1.1.0 1.1.1 0.0 0.0.0 0.0.1 1 1.0 1.0.0 1.0.1 a b c';
      expect([idsOf(list), list.getSelected()]).to.eql([expected, ['n1']]);
      list.refresh();
      expect([idsOf(list), list.getParent('a').name, list.getChildren('n1').length]).to.eql([expected, 'Renamed', 2]);
      expect(() => list.moveItems(['n1'], 'a')).to.throw('its own branch');
      expect(() => list.insertChildren('nowhere', 0, [])).to.throw('parentId');
      list.updateItemById('n0', { name: 'Renamed' });
      expect([idsOf(list), list.errors]).to.eql([expected, []]);
      list.setItems(formOf(makeTree([2, 2]))[1]);
      expect(idsOf(list), 'new data is as it says').to.equal('0 0.0 0.1 1 1.0 1.1');
    });

    it('keeps what is open through new data, a time with none, and a snapshot', () => {
      const list = open({ expandDepth: 1 });
      list.collapse('n0');
      list.expand('n1.1');
      const snapshot = JSON.parse(JSON.stringify(list.getScrollSnapshot()));
      const items = formOf(makeTree([3, 2, 1]))[1];
      list.setItems([]);
      list.setItems(items);
      const other = open({}, { items: [] });
      other.restoreScroll(snapshot);
      other.setItems(items);
      for (const each of [list, other]) expect(idsOf(each)).to.equal('0 1 1.0 1.1 1.1.0 2 2.0 2.1');
    });

    it('shows matches with their ancestors, sorts siblings, and goes back to what was open', () => {
      const list = open({ expanded: ['n0'] }, { filter: true, sort: true, item: { text: 'name' } });
      list.setFilter('1.0.1');
      expect(placesOf(list)).to.eql(['1 L1 1/1 open', '1.0 L2 1/1 open', '1.0.1 L3 1/1']);
      list.collapse('n1.0');
      expect(idsOf(list)).to.equal('1 1.0');
      list.setFilter(({ id }) => /^n.\.0\./.test(id));
      list.setSort('name', 'desc');
      expect(idsOf(list)).to.equal('1 1.0 1.0.1 1.0.0 0 0.0 0.0.1 0.0.0');
      list.collapse('n1');
      list.setFilter(({ id }) => /^n.\.0\./.test(id));
      expect(idsOf(list), 'the same predicate anew').to.equal('1 0 0.0 0.0.1 0.0.0');
      list.setFilter(null);
      expect(idsOf(list)).to.equal('1 0 0.1 0.0');
    });

    it('lets a feature walk, open and move its nodes, and hear a toggle as a splice', () => {
      const probe = {};
      const list = open({}, { features: [withProbe(probe)] }, [2, 2]);
      const { hierarchy } = probe.points.view;
      const node = (id) => probe.model.sourceIndexOf(id);
      const walk = () => Array.from(hierarchy.walk(), (each) => probe.model.given.get(each).id.slice(1)).join(' ');
      const changes = [];
      probe.extend('view', { onChange: ({ splices }) => changes.push(splices) });
      expect([walk(), hierarchy.openTo(node('n1.1'))]).to.eql(['0 0.0 0.1 1 1.0 1.1', 3]);
      expect(changes.at(-1)).to.eql([{ index: 2, removed: 0, added: 2 }]);
      hierarchy.move([node('n1.0'), node('n1')], 'after', node('n0.0'));
      hierarchy.move([node('n0.1')], 'into', node('n1.1'));
      expect([walk(), hierarchy.depthOf(node('n0.1'))]).to.eql(['0 0.0 1 1.0 1.1 0.1', 3]);
      expect(hierarchy.move([node('n1')], 'before', node('n0.1'))).to.equal(false);
      hierarchy.move([node('n1.1')], 'into', -1);
      expect(idsOf(list)).to.equal('0 1.1');
    });
  });
}

describe('a tree', () => {
  it('is not matched by the text of its children, and keeps selected rows that it hides', () => {
    const items = [
      {
        id: 1,
        name: 'box',
        children: [
          { id: 2, name: 'red' },
          { id: 3, name: 'round' },
        ],
      },
    ];
    const list = createTree({ expandDepth: 1 }, { items, filter: 'red round', selection: { mode: 'multiple' } });
    expect(list.total).to.equal(0);
    list.setFilter(null);
    list.selectAll();
    list.collapse(1);
    expect(list.getSelected()).to.have.members([1, 2, 3]);
    list.expand(1);
    expect(rowById(list, 3).ariaSelected).to.equal('true');
  });

  it('keeps a long range selected through closing and opening', () => {
    const list = createTree({ expandDepth: 1 }, { items: makeTree([3, 6000]), selection: { mode: 'multiple' } });
    list.selectAll();
    list.deselect('n1.7');
    list.collapseAll();
    expect([list.getSelectionCount(), list.getSelectedRanges()]).to.eql([18_002, [{ start: 0, end: 2 }]]);
    list.expand('n1');
    expect(list.getSelectedRanges()).to.eql([
      { start: 0, end: 8 },
      { start: 10, end: 6002 },
    ]);
  });

  it('takes new children by an update, and drops the oldest branches beyond maxItems', () => {
    const list = createTree({ expandDepth: 9 }, { items: makeTree([2, 2]), maxItems: 8 });
    const row = rowById(list, 'n0.1');
    list.updateItemById('n0', { children: [{ id: 'n0.1', children: [{ id: 'x' }] }] });
    expect([idsOf(list), rowById(list, 'n0.1') === row]).to.eql(['0 0.1 x 1 1.0 1.1', true]);
    list.appendItems([{ id: 'a', children: [{ id: 'b' }, { id: 'c' }] }]);
    expect(idsOf(list)).to.equal('1 1.0 1.1 a b c');
  });

  it('counts closed branches in totals, through edits and under a filter', () => {
    const columns = [
      { key: 'name', footer: (items) => `${items.length}` },
      { key: 'size', footer: 'sum' },
    ];
    const items = [
      {
        id: 1,
        name: 'a',
        size: 1,
        children: [
          { id: 2, name: 'b', size: 10 },
          { id: 3, name: 'c', size: 100 },
        ],
      },
    ];
    const list = createTree({}, { items, table: { columns }, filter: true });
    const totals = () => ['name', 'size'].map((key) => cellIn(footerOf(list), key).textContent).join();
    expect(totals()).to.equal('3,111');
    list.expand(1);
    list.collapse(1);
    list.updateItemById(2, { size: 20 });
    expect(totals()).to.equal('3,121');
    list.setFilter('c');
    list.collapse(1);
    list.insertChildren(1, 0, [
      { id: 4, name: 'cc', size: 5 },
      { id: 5, name: 'd', size: 7 },
    ]);
    expect(totals()).to.equal('2,105');
  });

  it('is searched by find in closed branches too, which opens the way to each match', () => {
    const template = (item, _, { hasChildren }) => `${hasChildren ? 'Folder' : 'File'} ${item.id}`;
    const list = createTree({}, { items: makeTree([30, 3, 2]), find: true, sort: 'name desc', item: { template } });
    const changes = record(list, 'find:change');
    const current = () => [list.getItemAt(changes.at(-1).index).id, changes.at(-1).current];
    expect(list.find('file n2.')).to.equal(6);
    expect([current(), list.expanded]).to.eql([
      ['n2.2.1', 1],
      ['n2', 'n2.2'],
    ]);
    list.findNext();
    list.findNext();
    expect([current(), !!rowById(list, 'n2.1.1')]).to.eql([['n2.1.1', 3], true]);
    list.collapse('n2');
    list.removeItem('n2.0');
    list.findNext();
    expect([changes.at(-1).count, list.getItemAt(changes.at(-1).index).id]).to.eql([4, 'n2.2.1']);
  });

  it("has find follow what the rows show of their nodes' state", () => {
    const template = (item, _, { hasChildren, expanded, depth }) =>
      `${hasChildren ? (expanded ? 'Open folder' : 'Folder') : 'File'} at ${depth}`;
    const list = createTree({}, { items: makeTree([3, 2, 2]), find: true, item: { template } });
    const changes = record(list, 'find:change');
    const countAfter = (change) => (change(), changes.at(-1).count);
    expect(list.find('open')).to.equal(0);
    expect([() => list.expand('n1'), list.expandAll, () => list.collapse('n0.1')].map(countAfter)).to.eql([1, 9, 8]);
    expect(list.find('file at 2')).to.equal(12);
    const edits = [() => list.moveItems(['n0.0'], null), () => list.insertChildren('n1.0.0', 0, [{ id: 'new' }])];
    expect(edits.map(countAfter)).to.eql([10, 9]);
  });

  it('refuses by name what it cannot work with', async () => {
    const tree = { children: 'children' };
    const refused = {
      grid: { columns: 2 },
      masonry: { columns: 2 },
      adapter: pagedAdapter(9),
      orientation: 'horizontal',
    };
    for (const [name, value] of Object.entries(refused))
      expect(() => createTree(tree, { [name]: value, item: { width: 30 } }), name).to.throw(
        /withTree.*(withGrid|withMasonry|withAsync|horizontal)/,
      );
    const builder = vlist({ container: container(), item: { height: 9, template: String } });
    expect(() =>
      builder
        .use(withTree(tree))
        .use(withGroups({ getGroupForIndex: String }))
        .build(),
    ).to.throw('withGroups');
    expect(() => createTree({ parent: 'up', children: 'down' })).to.throw('only one');
    const element = await mount(`<v-list ${BOX} tree-children="children" group-by="name"></v-list>`, {
      items: makeTree([2, 2]),
    });
    expect([element.errors[0].error.message, element.total]).to.eql([
      'v-list: a tree cannot be combined with groups. Remove one of them.',
      2,
    ]);
  });
});

describe('a tree on the element', () => {
  it('reads a CSV in any order, and reports a stray once', async () => {
    const src = await serve('id,name,Parent\n3,leaf,2\n2,twig,1\n1,trunk,\n4,lost,9\n', { name: 'tree.csv' });
    const element = await mount(`<v-list ${BOX} tree-parent="parent" expanded="[1]"></v-list>`, { src });
    element.reveal(3);
    await until(() => element.total === 4);
    element.refresh();
    expect(textsOf(element)).to.eql(['trunk', 'twig', 'leaf', 'lost']);
    expect(element.errors.map(({ error }) => error.message)).to.eql([
      'v-list: the node 4 is shown as a root, since its parent 9 is missing.',
    ]);
  });

  it('gives templates the state, and lets one place its own toggle', async () => {
    const row = '<button data-if="$hasChildren" data-toggle="tree">{{$expanded}}</button> {{$depth}}';
    for (const [attributes, template] of [
      ['', `<template>${row}</template>`],
      ['layout="table"', `<template data-column="name">${row}</template>`],
    ]) {
      const element = await mount(`<v-list ${BOX} ${attributes} tree-children="children">${template}</v-list>`, {
        items: makeTree([1, 1]),
      });
      element.querySelector('[data-toggle]').click();
      expect(textsOf(element)).to.eql(['true 0', '1']);
      expect([element.querySelector('[data-toggle]').ariaExpanded, partOf(element, 'n0', 'toggle')]).to.eql([
        'true',
        null,
      ]);
    }
  });

  it('infers columns from all nodes, and counts them in facets', async () => {
    const items = [{ name: 'top', children: [{ name: 'inner', kind: 'file' }] }];
    const element = await mount(`<v-list ${BOX} layout="table" tree-children="children"></v-list>`, { items });
    expect([keysIn(headerOf(element)), viewportOf(element).role]).to.eql([['name', 'kind'], 'treegrid']);
    expect(element.getFacet('kind')).to.eql([{ value: 'file', count: 1 }]);
  });

  it('highlights the first match for a search field, and not its ancestor', async () => {
    const attributes = 'tree-children="children" filter-from="q" auto-highlight selection="single"';
    const element = await mount(`<div><input id="q"><v-list ${BOX} ${attributes}></v-list></div>`, {
      items: makeTree([2, 2, 2]),
    });
    element.previousElementSibling.focus();
    await type('1.0.1');
    await press('Enter');
    expect(element.selected).to.eql(['n1.0.1']);
  });

  it('leaves the first column room for the indent', async () => {
    const items = makeTree([1, 1, 1, 1, 1]).map((root) => ({ more: 'word '.repeat(40), ...root }));
    const columns = [{ key: 'name' }, { key: 'more' }];
    const element = await mount(`<v-list ${BOX} layout="table" tree-children="children"></v-list>`, { items, columns });
    element.expandAll();
    const { scrollWidth, clientWidth } = cellIn(rowById(element, 'n0.0.0.0.0'), 'name');
    expect([scrollWidth, clientWidth > 150]).to.eql([clientWidth, true]);
  });

  it('takes its attributes at any time, and keeps edits when it stops being a tree or is moved', async () => {
    const element = await mount(`<v-list ${BOX}></v-list>`, { items: makeTree([2, 2]) });
    element.treeChildren = 'children';
    element.expandDepth = 1;
    element.removeItem('n0.0');
    element.collapse('n1');
    element.layout = 'table';
    expect(idsOf(element)).to.equal('0 0.1 1');
    element.layout = 'list';
    const { parentNode } = element;
    element.remove();
    await frames(1);
    parentNode.append(element);
    expect([idsOf(element), element.expanded]).to.eql(['0 0.1 1', ['n0']]);
    element.treeChildren = null;
    expect([idsOf(element), element.items[0].children.length, viewportOf(element).role]).to.eql(['0 1', 1, 'list']);
    expect([...placesOf(element), partOf(element, 'n0', 'toggle')]).to.eql(['0 Lnull 1/2', '1 Lnull 2/2', null]);
    expect(element.errors).to.eql([]);
  });

  it('takes children as its nodes', async () => {
    const children = '<p id="a">A</p><p id="b" data-parent="a">B</p><p id="c">C</p>';
    const element = await mount(`<v-list ${BOX} tree-parent="parent">${children}</v-list>`);
    expect(textsOf(element)).to.eql(['A', 'C']);
    element.expand('a');
    element.insertAdjacentHTML('beforeend', '<p id="d" data-parent="a">D</p>');
    await frames(1);
    expect(textsOf(element)).to.eql(['A', 'B', 'D', 'C']);
    document.getElementById('b').remove();
    await frames(1);
    expect([textsOf(element), element.errors]).to.eql([['A', 'D', 'C'], []]);
    element.removeItem('a');
    expect([textsOf(element), [...element.querySelectorAll('p')].map(({ id }) => id)]).to.eql([['C'], ['c']]);
  });

  it('writes a new parent or new children into the field that they were read from', async () => {
    for (const [field, under] of [
      ['parent id', (id) => ({ Parent_ID: id })],
      ['links.parent', (id) => ({ links: { parent: id, other: 1 } })],
      ['parents.0', (id) => ({ parents: [id] })],
    ]) {
      const items = [
        { id: 1, ...under(null) },
        { id: 2, ...under(1) },
        { id: 3, ...under(null) },
      ];
      const flat = await mount(`<v-list ${BOX} tree-parent="${field}"></v-list>`, { items });
      flat.moveItems([3], 2);
      expect(flat.getChildren(1)[0], field).to.eql({ id: 3, ...under(1) });
      expect(items[2]).to.eql({ id: 3, ...under(null) });
    }

    const nested = await mount(`<v-list ${BOX} tree-children="data.parts"></v-list>`, {
      items: [{ id: 1, data: { parts: [{ id: 2 }, { id: 3 }] } }],
    });
    nested.removeItem(2);
    nested.treeChildren = null;
    expect(nested.allItems).to.eql([{ id: 1, data: { parts: [{ id: 3 }] } }]);
  });

  it('writes the new parent of a child into its markup', async () => {
    const children = '<p id="a">A</p><p id="b" data-parent="a">B</p><p id="c">C</p>';
    const element = await mount(`<v-list ${BOX} tree-parent="parent" expand-depth="1">${children}</v-list>`);
    element.moveItems(['c'], 'b');
    element.moveItems(['b'], null);
    await frames(1);
    const parents = ['b', 'c'].map((id) => document.getElementById(id).dataset.parent);
    expect([parents, textsOf(element), element.getParent('c').id]).to.eql([[undefined, 'a'], ['A', 'C', 'B'], 'a']);
    document.getElementById('c').removeAttribute('data-parent');
    await frames(1);
    expect(element.getParent('c')).to.equal(undefined);
  });

  it('filters many nodes for the reader in slices, with the toggles of meanwhile', async () => {
    const element = await mount(
      `<div><input id="q"><v-list ${BOX} tree-children="children" filter-from="q" item-height="30"></v-list></div>`,
      { items: makeTree([40, 40, 40]) },
    );
    const field = element.previousElementSibling;
    for (const [text, expected] of [
      ['39.38.37', '39 39.38 39.38.37'],
      ['', '0 1 1.0'],
    ]) {
      field.value = text;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      if (text) element.expanded = ['n1'];
      await element.updateComplete;
      expect(idsOf(element).split(' ').slice(0, 3).join(' ')).to.equal(expected);
    }
  });
});
