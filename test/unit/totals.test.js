import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ExactSum } from '../../src/features/table/exact-sum.ts';
import { writeLike } from '../../src/features/table/write-like.ts';

describe('an exact sum', () => {
  it('is that of the cents, whatever has come and gone', () => {
    const cents = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { maxLength: 200 });
    const passing = fc.array(fc.double({ min: -1e200, max: 1e200, noNaN: true }));
    const holds = (terms, others) => {
      const sum = new ExactSum();
      for (const other of others) sum.add(other, 1);
      for (const term of terms) sum.add(term / 100, 1);
      for (const other of others) sum.add(other, -1);
      assert.equal(sum.value, terms.reduce((total, term) => total + term, 0) / 100);
    };
    fc.assert(fc.property(cents, passing, holds), { seed: 1, numRuns: 500, examples: [[[10, 20, -30], []]] });
  });
});

describe('a total with no format', () => {
  for (const [value, amount, total, text, isMean = false] of [
    [12.5, 12.5, 1234.5, '1234.5'],
    ['$1,200', 1200, 1_234_567.25, '$1,234,567.25'],
    ['12,50', 12.5, 25.5, '25,50'],
    ['1.200', 1200, 13_787.5, '13.787,5'],
    ['1 250,00 zł', 1250, -1550, '-1 550,00 zł'],
    ['($45.00)', -45, 6, '$6.00'],
    ['7%', 0.07, 0.29, '29%'],
    ['2.5 MB', 2.5e6, 3.14e6, '3.14 MB'],
    ['5,-', 5, 12, '12'],
    ['1,200.00 DR', -1200, -1195, '-1,195.00'],
    ['1,200.00 CR', 1200, -5, '-5.00'],
    ['5,00 EUR-', -5, 7, '7,00 EUR'],
    ['▼2.5%', -0.025, 0.01, '1.0%'],
    ['12.5*', 12.5, 15.5, '15.5'],
    ['5 man-days', 5, 11, '11 man-days'],
    [1, 1, 10 / 3, '3.33', true],
    ['0.001', 0.001, 0.001 / 3, '0.000333', true],
  ]) {
    it(`is ${text} under ${value}`, () => assert.equal(writeLike(total, [{ value, amount }], isMean, 'en'), text));
  }

  it('has a sign in place of the mark of a debit, and no remark of one value', () => {
    assert.equal(writeLike(5, [{ value: '1.200,00S', amount: -1200 }], false, 'de'), '5,00');
    const examples = [
      { value: '4100 e', amount: 4100 },
      { value: '800', amount: 800 },
    ];
    assert.equal(writeLike(4900, examples, false, 'en'), '4900');
  });
});
