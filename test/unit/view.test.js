import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { runAtOnce } from '../../src/common/slices.ts';
import { differencesOf } from '../../src/core/data/differences.ts';
import { indexAfter, spliced, splicedNumbers } from '../../src/core/data/splices.ts';
import { mergeSort, sortNumbers } from '../../src/features/view/merge-sort.ts';

const holds = (numRuns, property) => fc.assert(property, { numRuns, seed: 20_261 });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const scattered = (index, modulus) => (Math.imul(index, 2654435761) >>> 4) % modulus;

/** Ascending splices of `total` items, from gaps and counts. */
function splicesOf(shapes, total) {
  let end = 0;
  return shapes.flatMap(([gap, removed, added]) => {
    const index = Math.min(total, end + gap);
    end = Math.min(total, index + removed);
    return end - index || added ? { index, removed: end - index, added } : [];
  });
}
const someShapes = fc.array(fc.tuple(fc.nat(12), fc.nat(12), fc.nat(12)), { maxLength: 12 });
const slowSpliced = (values, splices, make) =>
  splices.reduceRight(
    (all, { index, removed, added }) => all.toSpliced(index, removed, ...Array.from({ length: added }, make)),
    values,
  );

describe('a value for each item', () => {
  it('follows any splices, in an array and in a typed one', () => {
    holds(
      500,
      fc.property(fc.nat(60), someShapes, (total, shapes) => {
        const splices = splicesOf(shapes, total);
        const expected = slowSpliced(upTo(total), splices, () => -1).map((value, index) =>
          value < 0 ? 1000 + index : value,
        );
        assert.deepEqual(
          spliced(upTo(total), splices, (index) => 1000 + index),
          expected,
        );
        assert.deepEqual([...splicedNumbers(Int32Array.from(upTo(total)), splices, (index) => 1000 + index)], expected);
        // Whatever lies before the index that a cursor moves to is new, or lay before the cursor.
        for (const cursor of upTo(total))
          assert.ok(expected.slice(0, indexAfter(splices, cursor)).every((value) => value < cursor || value >= 1000));
      }),
    );
  });
});

describe('the differences of two arrays', () => {
  it('turn one into the other, also where items repeat', () => {
    holds(
      500,
      fc.property(fc.array(fc.nat(6)), fc.array(fc.nat(6)), (old, now) => {
        const splices = differencesOf(old, now, Infinity);
        assert.deepEqual(
          spliced([...old], splices, (index) => now[index]),
          now,
        );
      }),
    );
  });

  it('touch no more than the edit that made them', () => {
    holds(
      300,
      fc.property(fc.nat(200), someShapes, (total, shapes) => {
        const old = upTo(total).map(() => ({}));
        const made = splicesOf(shapes, total);
        const touched = made.reduce((sum, { removed, added }) => sum + removed + added, 0);
        const now = slowSpliced(old, made, () => ({}));
        assert.ok(differencesOf(old, now, touched));
        if (touched) assert.equal(differencesOf(old, now, touched - 1), undefined);
      }),
    );
  });

  it('show an item that has moved far as two splices', () => {
    const old = upTo(1000);
    assert.deepEqual(differencesOf(old, old.toSpliced(5, 1).toSpliced(900, 0, 5), 2), [
      { index: 5, removed: 1, added: 0 },
      { index: 901, removed: 0, added: 1 },
    ]);
  });
});

describe('a sort in slices', () => {
  const sorted = (keys) => {
    const order = Int32Array.from(keys.keys());
    let [calls, mostInSlice, before] = [0, 0, 0];
    const work = mergeSort(order, (one, other) => (calls++, keys[one] - keys[other]));
    while (!work.next().done) {
      mostInSlice = Math.max(mostInSlice, calls - before);
      before = calls;
    }
    return { order: [...order], calls, mostInSlice };
  };

  it('gives what a stable sort does, with few comparisons between two pauses', () => {
    holds(
      60,
      fc.property(
        fc.nat(5000),
        fc.integer({ min: 1, max: 5000 }),
        fc.constantFrom(0, 1, -1),
        (count, spread, trend) => {
          const keys = upTo(count).map((index) => index * trend + scattered(index, spread));
          const { order, mostInSlice } = sorted(keys);
          assert.deepEqual(
            order,
            upTo(count).sort((one, other) => keys[one] - keys[other]),
          );
          assert.ok(mostInSlice < 1000);
        },
      ),
    );
  });

  it('takes under three comparisons an item where one in a hundred is far from its place', () => {
    const keys = upTo(50_000).map((index) => (index % 100 ? index : scattered(index, 50_000)));
    assert.ok(sorted(keys).calls < 150_000);
  });

  it('loses nothing to a comparator that contradicts itself', () => {
    const order = Int32Array.from(upTo(3000));
    let calls = 0;
    runAtOnce(mergeSort(order, () => [1, -1, NaN, 1][scattered(calls++, 4)]));
    assert.deepEqual([...order.sort()], upTo(3000));
  });

  it('sorts plain numbers of any count', () => {
    for (const count of [0, 1, 16_384, 16_385, 70_001]) {
      const numbers = Float64Array.from(upTo(count), (index) => scattered(index, 9999) - 5000.5);
      const expected = numbers.toSorted();
      runAtOnce(sortNumbers(numbers));
      assert.deepEqual(numbers, expected);
    }
  });
});
