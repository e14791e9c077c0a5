import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Counts } from '../../src/features/find/counts.ts';
import { Phrase } from '../../src/features/find/phrase.ts';

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

describe('the counts of matches', () => {
  it('are those of the items as they are, whatever was counted before each edit', () => {
    const counts = fc.array(fc.nat(2), { maxLength: 12 });
    const edit = fc.array(fc.record({ skip: fc.nat(6), removed: fc.nat(3), added: counts }), { maxLength: 3 });
    const step = fc.record({ edit, at: fc.nat(), completes: fc.boolean() });
    const holds = (first, steps) => {
      let model = first;
      const known = new Counts(model.length, (position) => model[position]);
      for (const { edit, at, completes } of steps) {
        const [splices, next] = [[], []];
        let from = 0;
        for (const { skip, removed, added } of edit) {
          const index = from + skip;
          if (index + removed > model.length) break;
          splices.push({ index, removed, added: added.length });
          next.push(...model.slice(from, index), ...added);
          from = index + removed;
        }
        model = [...next, ...model.slice(from)];
        known.follow(splices);
        const position = at % (model.length + 1);
        const later = model.findIndex((count, each) => count && each >= position);
        assert.equal(known.seek(position, 1, Infinity), later < 0 ? model.findIndex(Boolean) : later);
        if (completes) known.complete(Infinity);
        const before = known.before(position);
        if (completes) assert.deepEqual([known.total, before], [sum(model), sum(model.slice(0, position))]);
      }
    };
    fc.assert(fc.property(counts, fc.array(step, { maxLength: 12 }), holds), { seed: 1, numRuns: 2000 });
  });
});

describe('a phrase', () => {
  it('has the matches that splitting the text gives, at any length', () => {
    const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'B', '.'), minLength: 1, maxLength });
    const holds = (unit, times, gaps) => {
      const typed = unit.repeat(times);
      const whole = gaps.join(typed);
      assert.equal(Phrase.of(typed.toUpperCase()).countIn(whole), whole.split(typed).length - 1);
    };
    const property = fc.property(text(3), fc.constantFrom(1, 2, 67, 250), fc.array(text(4)), holds);
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
