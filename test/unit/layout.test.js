import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ArraySource } from '../../src/core/data/array-source.ts';
import { relocate } from '../../src/core/data/relocate.ts';
import { spliceChange } from '../../src/core/data/source.ts';
import { Bands } from '../../src/core/layout/bands.ts';
import { LaneMemory } from '../../src/features/masonry/lane-memory.ts';
import { Masonry } from '../../src/features/masonry/masonry.ts';
import { Sections } from '../../src/features/groups/sections.ts';
import { ItemValues } from '../../src/core/layout/item-values.ts';
import { thumbCurve } from '../../src/features/scale/curve.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 150 });
const assertNear = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const someSizes = fc.array(
  fc.integer({ min: 1, max: 800 }).map((quarters) => quarters / 4),
  { minLength: 1, maxLength: 400, size: 'max' },
);
const someLanes = fc.integer({ min: 1, max: 5 });
const someGap = fc.constantFrom(0, 7);

function indexOf(values) {
  const sizes = new ItemValues();
  values.forEach((value, index) => sizes.set(index, value));
  return sizes;
}

function slowGrid(values, lanes, gap) {
  const boxes = [];
  for (let start = 0, offset = 0; start < values.length; start += lanes) {
    const row = values.slice(start, start + lanes);
    row.forEach((_, lane) =>
      boxes.push({ index: start + lane, offset, size: Math.max(...row), lane, row: start / lanes }),
    );
    offset += Math.max(...row) + gap;
  }
  return boxes;
}

function slowMasonry(values, lanes, gap) {
  const ends = Array(lanes).fill(0);
  return values.map((size, index) => {
    const lane = ends.indexOf(Math.min(...ends));
    ends[lane] += size + gap;
    return { index, offset: ends[lane] - size - gap, size, lane };
  });
}

const rounded = (box) => ({ ...box, offset: Math.round(box.offset * 1000) / 1000 + 0 });
const meeting = (boxes, start, end) => boxes.filter(({ offset, size }) => offset + size > start && offset < end);
const lengthOf = (boxes) => Math.max(...boxes.map(({ offset, size }) => offset + size));

describe('the size index', () => {
  it('agrees with a plain array through any sets and splices', () => {
    const step = fc.record({
      at: fc.nat(500),
      size: fc.nat(99),
      removed: fc.nat(150),
      added: fc.nat(150),
      isSplice: fc.nat(4).map((roll) => !roll),
    });
    holds(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const sizes = Object.assign(new ItemValues(), { estimate: 30 });
      const model = Array(10_000).fill(undefined);
      for (const { at, size, removed, added, isSplice } of steps) {
        if (!isSplice) sizes.set(at, (model[at] = size));
        else sizes.follow(spliceChange({ index: at, removed, added }));
        if (isSplice && removed !== added) model.splice(at, removed, ...Array(added).fill(undefined));
        assert.equal(sizes.offset(at + size), sum(model.slice(0, at + size).map((value) => value ?? 30)));
      }
      assert.deepEqual(
        sizes.indexes().map((index) => [index, sizes.get(index)]),
        [...model.entries()].filter(([, value]) => value !== undefined),
      );
    });
  });

  it('is exact beyond 32 bits', () => {
    const sizes = Object.assign(new ItemValues(), { estimate: 40 });
    sizes.set(3_999_999_990, 41.5);
    assert.equal(sizes.offset(4e9), 160_000_000_001.5);
  });
});

describe('bands', () => {
  it('place rows and grid cells as a running sum does', () => {
    holds(someSizes, someLanes, someGap, fc.nat(20_000), (values, lanes, gap, start) => {
      const model = slowGrid(values, lanes, gap);
      const layout = new Bands({
        first: 0,
        count: values.length,
        lanes,
        gap,
        sizes: indexOf(model.map((box) => box.size)),
      });
      assert.deepEqual(
        model.map(({ index }) => rounded(layout.box(index))),
        model,
      );
      assertNear(layout.size, lengthOf(model), 1e-6);
      assert.deepEqual(layout.boxes(start, start + 500, 0).map(rounded), meeting(model, start, start + 500));
    });
  });
});

describe('masonry', () => {
  it('puts each tile in the shortest lane, wherever it is first asked', () => {
    holds(
      someSizes,
      someLanes,
      someGap,
      fc.array(fc.nat(), { minLength: 1, maxLength: 5 }),
      (values, lanes, gap, visits) => {
        const model = slowMasonry(values, lanes, gap);
        const layout = new Masonry(
          { first: 0, count: values.length, lanes, gap, sizes: indexOf(values) },
          new LaneMemory(),
        );
        for (const visit of visits) {
          const { index, offset } = model[visit % values.length];
          layout.prepare(index, 500, []);
          assert.deepEqual(
            meeting(layout.boxes(offset, offset + 500, 0).map(rounded), offset, offset + 500),
            meeting(model, offset, offset + 500),
          );
          assertNear(layout.size, lengthOf(model), 1e-6);
        }
      },
    );
  });
});

describe('sections', () => {
  for (const [name, slow] of Object.entries({ grid: slowGrid, masonry: slowMasonry })) {
    it(`lay each group out as a ${name} of its own, under its header`, () => {
      holds(someSizes, someLanes, someGap, fc.array(fc.nat(400)), fc.nat(), (values, lanes, gap, cuts, visit) => {
        const starts = [...new Set([0, ...cuts.filter((cut) => cut < values.length)])].sort(
          (one, other) => one - other,
        );
        const model = [];
        starts.reduce((offset, first, section) => {
          const boxes = slow(values.slice(first, starts[section + 1]), lanes, gap);
          model.push({ index: first, offset, size: 20, lane: 0, section });
          model.push(
            ...boxes.map((box) => ({ ...box, index: box.index + first, offset: box.offset + offset + 20 + gap })),
          );
          return offset + 20 + gap + lengthOf(boxes) + gap;
        }, 0);
        const items = model.filter((box) => box.section === undefined);
        const input = { first: 0, count: values.length, lanes, gap, sizes: indexOf(items.map((box) => box.size)) };
        const create = (part) => (name === 'grid' ? new Bands(part) : new Masonry(part, new LaneMemory()));
        const layout = new Sections(input, create, { starts, headerSize: () => 20, isSticky: true });
        const { index, offset } = items[visit % items.length];
        layout.prepare(index, 500, []);
        assert.deepEqual(
          meeting(layout.boxes(offset, offset + 500, 2).map(rounded), offset, offset + 500),
          meeting(model, offset, offset + 500),
        );
        assertNear(layout.size, lengthOf(model), 1e-6);
      });
    });
  }
});

describe('the thumb curve', () => {
  it('rises steadily, reaches both ends 1:1, and is its own inverse backwards', () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    holds(fc.integer({ min: 5000, max: 4e6 }), fc.integer({ min: 2, max: 1e4 }), share, (native, ratio, at) => {
      const truth = native * ratio;
      const curve = (position) => thumbCurve(position, truth, native, 600);
      assert.deepEqual([curve(0), curve(500), curve(truth - 500), curve(truth)], [0, 500, native - 500, native]);
      assert.ok(curve(at * truth + 100) > curve(at * truth));
      assertNear(thumbCurve(curve(at * truth), native, truth, 600), at * truth, 0.01);
    });
  });
});

describe('the array source', () => {
  it('gives what a plain array would after any edits, and changes no array that it was given or gave', () => {
    const edits = fc.array(fc.tuple(fc.nat(12_000), fc.nat(3), fc.nat(3), fc.nat(30)), { maxLength: 60, size: 'max' });
    holds(fc.constantFrom(0, 50, 10_050), edits, (length, splices) => {
      let model = Object.freeze([...Array(length).keys()]);
      const source = new ArraySource();
      source.replace(model);
      for (const [place, most, count, turn] of splices) {
        const index = Math.min(place, model.length);
        const removed = Math.min(most, model.length - index);
        const added = Array.from({ length: count }, (_, each) => `${place} ${each}`);
        source.splice(index, removed, added);
        model = model.toSpliced(index, removed, ...added);
        added.length = 0;
        const near = [index - 1, index, index + count, model.length - 1, model.length];
        assert.deepEqual(
          near.map((each) => source.get(each)),
          near.map((each) => model[each]),
        );
        if (!turn) Object.freeze(source.items);
      }
      assert.deepEqual([source.total, source.findIndex((item, index) => item !== model[index])], [model.length, -1]);
      assert.equal(source.items.join(), model.join());
    });
  });

  it('reads no item of a long array through many edits at its ends', () => {
    const model = [...Array(30_000).keys()];
    let reads = 0;
    const source = new ArraySource();
    source.replace(new Proxy([...model], { get: (array, key) => ((reads += key !== 'length'), array[key]) }));
    for (let turn = 0; turn < 200; turn++) {
      const [index, removed] = [turn % 3 ? model.length - 1 : 0, turn % 2];
      source.splice(index, removed, [-turn, turn]);
      model.splice(index, removed, -turn, turn);
    }
    assert.ok(reads < 100, `${reads} reads`);
    assert.deepEqual([source.total, source.findIndex((item, index) => item !== model[index])], [model.length, -1]);
    assert.equal(source.items.join(), model.join());
  });
});

describe('relocating items after a replacement', () => {
  it('finds each one that is still there', () => {
    const keys = fc.uniqueArray(fc.nat(60), { maxLength: 50, size: 'max' });
    holds(keys, keys, (before, after) => {
      const source = new ArraySource();
      source.replace(after);
      const { map } = relocate(new Map(before.entries()), source, (item) => item, after.length - before.length);
      assert.deepEqual(
        before.map((_, index) => map(index)),
        before.map((key) => after.indexOf(key)),
      );
    });
  });
});
