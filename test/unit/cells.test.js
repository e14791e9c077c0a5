import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dsvFormat } from 'd3-dsv';
import fc from 'fast-check';
import { asText, toHtmlTable, toLine } from '../../src/features/copy/cells.ts';

describe('cells for a spreadsheet', () => {
  it('are read back by another parser as they were, and none starts a formula', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t\r\n"\'=+-@(é'), maxLength: 6 });
    const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
    const property = fc.property(rows, fc.constantFrom(',', ';', '\t', '|'), (given, delimiter) => {
      const read = dsvFormat(delimiter).parseRows(given.map((cells) => toLine(cells, delimiter)).join('\r\n'));
      const unguarded = read.map((cells, row) =>
        cells.map((text, column) => (text === `'${given[row]?.[column]}` ? text.slice(1) : text)),
      );
      assert.deepEqual(unguarded, given);
      for (const text of read.flat()) assert.doesNotMatch(text, /^\s*([=@]|[-+].*[a-z(=@|+-])/s);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('keep numbers and plain text as they are', () => {
    for (const text of ['-5', '-1,234.50', '-1.234,5 €', '-$45.00', '-3e-7', '-12%', '+2.5%', '-', 'a=b', '', "it's"])
      assert.equal(asText(text), text);
  });

  it('start a negative number with a plain minus in any language', () => {
    const written = ['sv', 'he', 'ar-u-nu-latn'].map((locale) => asText((-12).toLocaleString(locale)));
    assert.deepEqual(written, ['-12', '-12', '-12']);
    assert.equal(asText('\u2212A1'), '\u2212A1');
  });

  it('are marked as text in HTML where a number would lose digits', () => {
    const isMarked = (cell) => toHtmlTable([[cell]]).includes(`"mso-number-format:'\\@'" sdnum="1033;0;@">${cell}<`);
    const cells = ['00501', '4111111111111111', '0', '0.5', '501', '411111111111111'];
    assert.deepEqual(cells.filter(isMarked), ['00501', '4111111111111111']);
  });

  it('make text of formulas and of telephone numbers', () => {
    for (const text of ['=1', '+A1', '-2+3', '-1-1', '@SUM(A1)', ' =1', '\t1', '＝1', "-1|' /C'!A0", '+15551234567'])
      assert.equal(asText(text), `'${text}`);
  });
});
