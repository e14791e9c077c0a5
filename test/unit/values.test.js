import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ArraySource } from '../../src/core/data/array-source.ts';
import { SortStep } from '../../src/features/view/sort-step.ts';
import { readField, readingManyFields } from '../../src/values/field.ts';
import { fold } from '../../src/values/fold.ts';
import { BUILT_IN } from '../../src/values/formats.ts';
import { Kind } from '../../src/values/kind.ts';
import { columnsWrittenIn, LOCALES } from '../helpers/locales.js';

// A zone whose clocks change.
process.env.TZ = 'Europe/Berlin';

const RUNS = Number(process.env.VALUE_RUNS ?? 3);

const itemsOf = (values) => values.map((value) => ({ value }));
const holds = (numRuns, ...parts) => fc.assert(fc.property(...parts), { numRuns, seed: 20_261, endOnFailure: true });

/** Sorts items by their `value`, as a list does. */
function sorting(items, { locale = 'en', sign = 1, type } = {}) {
  const source = new ArraySource();
  source.replace(items);
  const warnings = [];
  const warn = (message, setting) => warnings.push({ message, setting });
  const step = new SortStep({ keys: [{ key: 'value', sign, type }], locale, warn, onError: assert.ifError });
  step.start(source);
  return { source, step, warnings, sorted: () => Array.from(step.order.sourceIndexes, (index) => source.get(index)) };
}

function sortedValues(values, options) {
  const { sorted, warnings } = sorting(itemsOf(values), options);
  return [sorted().map(({ value }) => value), warnings];
}

describe('what Intl writes sorts by its value', () => {
  for (const locale of LOCALES)
    it(locale, () => {
      for (const columns of columnsWrittenIn(locale))
        holds(RUNS, columns, ({ given, ascending }) => assert.deepEqual(sortedValues(given, { locale })[0], ascending));
    });
});

describe('what people write sorts by its value, with no warning', () => {
  const daysOf2024 = Array.from({ length: 366 }, (_, day) => new Date(2024, 0, day + 1));
  for (const [ascending, locale = 'en', misfits = []] of [
    [['05.01.2024', '01.02.2024', '03.03.2024']],
    [daysOf2024.map((day) => `${day.getDate()}.${day.getMonth() + 1}.24`)],
    [['900 B', '640 kB', '2.5 MB', '3 MiB', '1.2 GB']],
    [['-12 days', '-3 days', '1 day', '20 days']],
    [['300,00 zł', '1 250,00 zł']],
    [['- $45.00', '- $6.00', '$5.00']],
    [['4,50', '5,-', '12,-']],
    [['950', '1.5K', '20K', '1.2M']],
    [['12:10 AM', '9:30 AM', '12:00 PM', '2:00 PM']],
    [['0:59', '3:45', '45:10', '1:02:03', '75:00', '2:00:00']],
    [['09:30', '10:15:30', '11:00']],
    [['11.2023', '01.2024', '10.2024']],
    [['20 janvier 2023', '1er février 2023', '3 août 2023', 'Sep 1, 2023'], 'fr'],
    [['January', 'Feb', 'March', 'April', 'December']],
    [['Januar', 'März', 'Mai', 'Dezember'], 'de'],
    [['٣٠', '١٬٢٠٠']],
    [['800', '4100 e', '9000'], 'en', [':']],
    [['Dec 9 2023', 'Mar 1 2024', 'Jan 5 2025'], 'en', ['TBD', '']],
    [['-4', '3.5', '20'], 'en', ['about ten', 'N/A']],
    [['Decathlon 2022', 'Junior 2020', 'Marathon 2021']],
    [['0001-01-01T00:00:00Z', '0099-01-01T00:00:00Z', '1970-01-01T00:00:00Z']],
    [['2024-03-31 01:59', '2024-03-31 02:30', '2024-03-31 03:10']],
    [['2024-01-01T12:00:00+05:30', '2024-01-01 08:00', '2024-01-01T07:00:00.5Z', '2024-01-01T03:00-05:00']],
    [['1.2.3', '1.2.10', '1.10.0', '2.0.1']],
    [['9.0.0.1', '10.0.0.2', '192.168.1.20', '192.168.100.200']],
    [['CAD-1', 'CAD-2', 'CAD-10']],
    [['-5,00 EUR', 'kr. 99', 'CHF 300', 'R$ 1.200,00']],
    [['31.01.', '01.02.', '15.11.']],
    [['1.234,56 S', '3,00 S', '12,00 H'], 'de'],
    [['1.234,56 D', '3,00 D', '12,00 C'], 'pt-BR'],
    [['1.234,56S', '3,00 EUR S', '12,00H'], 'de'],
    [['1.234,56D', '3,00D', '12,00C'], 'pt-BR'],
    [['3C', '3D', '12C', '12D'], 'pt-BR'],
    [['€ 100,00 Af', '€ 5,00 Af', '€ 20,00 Bij'], 'nl'],
    [['100.00 DB', '5.00 OD', '20.00 CR']],
    [["'-100.00", "'-5.00", '20.00']],
    [['▼2.5%', '▼1.0%', '▲0.5%', '▲3%']],
    [['▲500', '△20', '30', '400'], 'ja'],
    [['900円', '3万円', '1億円'], 'ja'],
    [['5:-', '120:-', '1 300:-'], 'sv'],
    [['$900', '$1.2 Million', '$3.4 Billion']],
    [['From $9.99', 'From $120.00', 'From $1,100.00']],
    [['1,99 €/kg', '12,50 €/kg', '1.200,00 €/kg'], 'de'],
    [['31. Dez 2023', '1. Mrz 2024', '2. Mai 2024'], 'de'],
    [['15/01', '31/01', '01/02', '05/04'], 'pt-BR'],
    [['01/15', '01/31', '02/01']],
    [['10/11', '11/12', '12/13', '13/14', '14/15']],
    [['Q4 2022', 'Q1 2023', 'Q2 2023', 'Q1 2024']],
    [['30 s', '2 h', '40 h']],
    [['2 kg', '40 kg'], 'en', ['30 s']],
    [['20 mg', '500 g', '1 kg', '1200 g', '2 t'], 'en', ['3 m']],
    [['500 mW', '60 W', '900 W', '1.5 kW', '2 MW']],
    [['750 Wh', '1,2 kWh', '80 KWh', '3 MWh'], 'de'],
    [['60Hz', '44.1kHz', '800MHz', '2.4GHz']],
    [['512 Kbps', '100 Mbps', '1 Gbps']],
    [['900 KB/s', '12 MB/s', '1.1 GB/s']],
    [['900 W', '1,5 kW', '11 kW'], 'de'],
    [['3 T', '1 W', '10 T', '2 W'], 'de'],
    [['22 pF', '100 nF', '1 µF', '47 μF']],
    [['500 mA', '1 A', '2.4 A']],
    [['5 mm', '90 cm', '1.2 m', '130 cm', '2 km']],
    [['330 ml', '0,5 l', '75 cl', '1 Liter'], 'de'],
    [['12 oz', '1 lb', '1 lb 2 oz', '2 lbs']],
    [['50s', '5m 30s', '45m', '1h', '1h 30m', '95m', '2h5m', '1d 2h', '2d 5m']],
    [['45m', '1h 5m', '1h 30m', '10h 0m']],
    [['45 mins', '1 hour, 5 minutes', '2 hrs', '3 days', '1 week', '2 months', '1 year']],
    [['45 Min.', '1 Std. 30 Min.', '2 Std.'], 'de'],
    [['45 min', '1 h 30 min', '2 h'], 'fr'],
    [['45min', '1h30', '2h'], 'fr'],
    [['59s', '1m 2.5s', '2m 3.456s']],
    [['20 centimetres', '500 metres', '1 kilometre']],
    [['2w', '1m', '6m', '1y', '1y 6m']],
    [['20 d', '30 s', '800', '4100 d']],
    [['Nov 23', 'Dez 23', 'Jan 24', 'Mär 24'], 'de'],
    [['déc. 23', 'janv. 24', 'févr. 24'], 'fr'],
    [['Nov-23', 'Dec-23', 'Jan-24', 'Feb-24']],
    [['Dec 99', 'Jan 00', 'Mar 01', 'Feb 12']],
    [['Jan 24', 'Mar 5', 'Dec 23']],
    [['Jan 24', 'Mar 02', 'Jun 30', 'Dec 23']],
    [['Jan 24 10:00', 'Dec 23 00:00']],
    [['Wed, Jan 24', 'Mon, Dec 23']],
    [['A-1', 'A-2', 'A-10']],
    [['Fig. 1.2', 'Fig. 1.9', 'Fig. 1.10']],
    [['3A', '3B', '12A', '12B']],
    [['2 Oak Lane', '12 Main Street', '100 Elm Road']],
  ]) {
    it(ascending.slice(0, 4).join('; '), () => {
      const given = [...misfits, ...ascending.slice(1).reverse(), ascending[0]];
      assert.deepEqual(sortedValues(given, { locale }), [[...ascending, ...misfits], []]);
      assert.deepEqual(sortedValues(given, { locale, sign: -1 }), [[...ascending.toReversed(), ...misfits], []]);
    });
  }

  it('many numbers, some equal and some extreme, keep the order of their items among equals', () => {
    const pool = [0, -0, 5e-324, -5e-324, Infinity, -Infinity, 1, 1 + 2 ** -52, -1, -7.5, 1e300, 3];
    const items = Array.from({ length: 1500 }, (_, id) => ({ id, value: pool[(id * 7) % pool.length] }));
    for (const sign of [1, -1]) {
      const expected = items.toSorted((one, other) =>
        one.value === other.value ? 0 : (one.value - other.value) * sign,
      );
      assert.deepEqual(sorting(items, { sign }).sorted(), expected);
    }
  });

  it('a cell of a million characters, which a quadratic pattern would never get through', () => {
    for (const sign of ['A', '1', '0', ' ', '1,', '-', '$']) {
      const long = `1${sign.repeat(1e6)}x`;
      assert.deepEqual(sortedValues([long, '1'])[0], ['1', long]);
      assert.equal(sortedValues([long, 'a', 'b'])[0][0], long);
    }
  });
});

describe('what the values leave open', () => {
  const open = ['1.200', '87', '12.500'];
  const sortBeside = (values, other, locale) => {
    const { sorted, warnings } = sorting(
      values.map((value) => ({ value, other })),
      { locale },
    );
    return [sorted().map(({ value }) => value), warnings];
  };

  it('is decided by the other fields, with no warning', () => {
    assert.deepEqual(sortBeside(open, '12,50', 'en'), [['87', '1.200', '12.500'], []]);
    assert.deepEqual(sortBeside(open, '12.50', 'de'), [['1.200', '12.500', '87'], []]);
    assert.deepEqual(sortBeside(['01/02/2024', '02/01/2024'], '31/01/2024', 'en'), [['02/01/2024', '01/02/2024'], []]);
  });

  it('is decided by a single value, however far down', () => {
    const values = [...Array.from({ length: 5000 }, (_, index) => (index % 2 ? '01/02/2024' : '02/01/2024'))];
    values[3777] = '13/02/2024';
    const [sorted, warnings] = sortedValues(values);
    assert.deepEqual([sorted[0], sorted.at(-1), warnings], ['02/01/2024', '13/02/2024', []]);
  });

  it('is else decided by the language, which is told', () => {
    const [sorted, [warning, ...others]] = sortBeside(open, 'Bread', 'de');
    assert.deepEqual([sorted, warning.setting, others], [['87', '1.200', '12.500'], 'lang', []]);
    assert.match(warning.message, /"value".*decimal comma/);
    assert.match(sortedValues(['01/02/2024', '02/01/2024'])[1][0].message, /"value".*month first/);
  });

  it('is told where the number after a month may be a day or a year, unless the column says which', () => {
    const months = ['Nov 23', 'Dec 23', 'Jan 24'];
    const [sorted, [warning, ...others]] = sortedValues(months.toReversed());
    assert.deepEqual([sorted, warning.setting, others], [months, 'data-type', []]);
    assert.match(warning.message, /"value".*read as years/);
    assert.match(sortedValues(['Dec 19', 'Jan 24'])[1][0].message, /read as days/);
    assert.deepEqual(sortedValues(months, { type: 'date-dmy' }), [months, []]);
    assert.deepEqual(sortedValues(months, { type: 'date-mdy' }), [['Jan 24', 'Nov 23', 'Dec 23'], []]);
  });

  it('is told where values contradict each other', () => {
    const [, warnings] = sortedValues(['13/01/2024', '14/01/2024', '01/15/2024', '01/02/2024']);
    assert.match(warnings[0].message, /more than one way.*day first/);
  });
});

describe('a kind depends only on the values that there are', () => {
  const pools = [
    ['Dec 9 2023', 'Mar 1 2024', 'Jan 5 2025', 'TBD', 'soon', 'later', ''],
    ['1.200', '87', '12.500', '12,5', '3.25', '1,200', 'n/a', 'x', 5],
    ['01/02/2024', '02/01/2024', '13/01/2024', '01/13/2024', '03.04.2024', '2024-01-20', 'x'],
    ['2 kg', '10 kg', '-3 kg', '5 m', '30 m', '7', '4 e', '1.5 MB', '20 kB', '3K', '9B'],
    ['500 g', '1 kg', '90 cm', '1.2 m', '45m', '1h 30m', '2 h', '1y', '7'],
    ['Dec 23', 'Jan 24', 'Mar 19', 'Feb 01', 'Mar 5', 'Dec 99', 'May', 'x'],
    ['1.2.10', '1.2.3', '3.1.24', '11.2023', '9:30', '10:15 PM', 'May', '007', '900000000000000001'],
    ['2024-03-31 02:30', '2024-03-31 03:10', '2024-03-31T01:20Z', new Date('2024-03-31T00:50Z'), 1_711_846_000_000],
  ];

  it('so after any edits the order is that of a fresh list', () => {
    const runOf = (pool) => {
      const item = fc.record({
        value: fc.constantFrom(...pool),
        other: fc.constantFrom('', '', '1,5', '1.5', '31/01/2024'),
      });
      const edit = fc.tuple(fc.nat(12), fc.nat(3), fc.array(item, { maxLength: 3 }));
      return fc.tuple(fc.array(item), fc.array(edit, { maxLength: 15 }));
    };
    const runs = fc.oneof(...[...pools, pools.flat()].map(runOf));
    holds(RUNS * 150, runs, fc.constantFrom(1, -1), fc.constantFrom('en', 'de'), ([items, edits], sign, locale) => {
      const { source, step, sorted, warnings } = sorting(items, { sign, locale });
      for (const [at, count, added] of edits) {
        const index = Math.min(at, source.total);
        const removed = Math.min(count, source.total - index);
        source.splice(index, removed, added);
        step.follow([{ index, removed, added: added.length }]);
        const fresh = sorting(source.items, { sign, locale });
        assert.deepEqual(sorted(), fresh.sorted());
        for (const { message } of fresh.warnings)
          assert.ok(
            warnings.some((told) => told.message === message),
            message,
          );
      }
    });
  });

  it('also where it was taken from a sample of many', () => {
    const words = Array.from({ length: 3000 }, (_, index) => `word ${index % 7} of ${index}`);
    const { source, step, sorted } = sorting(itemsOf(words));
    for (let round = 0; round < 16; round++) {
      const added = itemsOf(Array.from({ length: 100 }, (_, index) => `$${index + 1},${100 + round}.50`));
      source.splice(round * 100, 100, added);
      step.follow([{ index: round * 100, removed: 100, added: 100 }]);
      if (round > 12) assert.deepEqual(sorted(), sorting(source.items).sorted());
    }
    assert.equal(sorted()[1].value, '$1,101.50');
  });

  it('also where a sample of the other fields decided', () => {
    const rows = (count, other) =>
      Array.from({ length: count }, (_, index) => ({ value: index % 2 ? '1.200' : '87', other }));
    const { source, step, sorted, warnings } = sorting(rows(2500, '1,5'));
    assert.deepEqual([sorted()[0].value, warnings], ['87', []]);
    for (let index = 0; index < 1400; index += 20) {
      source.splice(index, 20, rows(20, '1.5'));
      step.follow([{ index, removed: 20, added: 20 }]);
    }
    assert.equal(sorted()[0].value, '1.200');
  });

  it('also when they are gone through in parts, with an edit in between', () => {
    const source = new ArraySource();
    source.replace(itemsOf(['x', 'y', '1,5', '1.200', '7']));
    const kind = new Kind('value', source, { locale: 'en' });
    assert.deepEqual([kind.survey(2), kind.survey(2)], [false, false]);
    source.splice(0, 1, []);
    kind.follow([{ index: 0, removed: 1, added: 0 }]);
    assert.deepEqual([kind.survey(3), kind.survey(3), kind.read('1.200')], [false, true, 1200]);
  });
});

it('no text makes a kind throw', () => {
  const piece = fc.constantFrom(
    ...'0 1 12 2024 31 . , : - / ( ) $ % e T Z + PM May GMT kB ٣ 年 \0 \ud800 一'.split(' '),
    ' ',
  );
  const text = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(''));
  const types = fc.constantFrom(undefined, 'number', 'date', 'date-dmy', 'text');
  holds(RUNS * 300, fc.array(text), fc.constantFrom('en', 'fa', 'th', 'ja'), types, (values, locale, type) => {
    assert.equal(sortedValues(values, { locale, type })[0].length, values.length);
  });
});

it('a bound is read as the values of its field are', () => {
  const kind = new Kind('value', itemsOf(['31.01.2024', '01.02.2024']));
  assert.equal(kind.read('2024-02-01'), kind.read('01.02.2024'));
  assert.equal(kind.read(new Date(2024, 1, 1)), kind.read('01.02.2024'));
});

it('mixed units count in the most common one', () => {
  const kind = new Kind('value', itemsOf(['90 cm', '110 cm', '1.1 m']));
  assert.deepEqual([kind.read('1.1 m'), kind.read('90 cm'), kind.read('1 km')], [110, 90, 100_000]);
  const durations = new Kind('value', itemsOf(['1h 20m', '80m', '81m']));
  assert.deepEqual([durations.read('1h 20m'), durations.read('80m')], [80, 80]);
});

it('relative counts days by the calendar', (context) => {
  const now = new Date(2024, 5, 10, 2).getTime();
  context.mock.method(Date, 'now', () => now);
  const after = (hours) => BUILT_IN.relative('', undefined, 'en', () => now + hours * 3_600_000);
  assert.deepEqual([-30, -25, -3, -0.999, 40].map(after), [
    '2 days ago',
    'yesterday',
    '3 hours ago',
    '1 hour ago',
    'tomorrow',
  ]);
});

it('texts that a collator takes for the same are folded alike', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  for (const [one, other] of [
    ['١٢٣', '123'],
    ['१२३', '１２３'],
    ['とうきょう', 'トウキョウ'],
    ['ｶﾞｽ', 'がす'],
    ['Łódź', 'lodz'],
    ['ΟΔΟΣ', 'οδός'],
  ])
    assert.deepEqual([compare(one, other), fold(one)], [0, fold(other)]);
});

it('reading many fields that an item lacks goes through its names only a few times', () => {
  let listings = 0;
  const ownKeys = (target) => {
    listings++;
    return Reflect.ownKeys(target);
  };
  const item = new Proxy({ 'First Name': 'Ada', first_name: 'later' }, { ownKeys });
  const names = [...Array.from({ length: 200 }, (_, index) => `field${index}`), 'firstName'];
  const read = readingManyFields((each) => names.map((name) => readField(each, name)).join(''));
  assert.equal(read(item), 'Ada');
  assert.ok(listings < 10);
  item.FIELD7 = 'new ';
  assert.equal(read(item), 'new Ada');
});
