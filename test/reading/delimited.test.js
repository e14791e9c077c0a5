import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { spy } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { expectItems, expectRefusal, read, readUrl } from './read.js';

const ITEMS = [
  { zip: '00501', name: 'Müller, Zoë', price: '1,5' },
  { zip: '123456789012345678', name: 'it’s "€5";\na|b', price: '2,25' },
  { zip: '7', name: 'Ann', price: '' },
];
const TABLE = [Object.keys(ITEMS[0]), ...ITEMS.map(Object.values)];

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
/** Quotes only what has to be, as spreadsheets do. */
const writeCell = (cell, separator) => (/["\r\n]|^\s|\s$/.test(cell) || cell.includes(separator) ? quote(cell) : cell);
const write = (table, separator, lineEnd = '\n', writer = writeCell) =>
  table.map((row) => row.map((cell) => writer(cell, separator)).join(separator) + lineEnd).join('');
const utf16 = (text, isLittle) =>
  Uint8Array.from(
    [...text].flatMap((letter) => {
      const bytes = [letter.charCodeAt(0) >> 8, letter.charCodeAt(0) & 255];
      return isLittle ? bytes.reverse() : bytes;
    }),
  );

describe('a spreadsheet gives the same items with any separator', () => {
  for (const [form, save] of Object.entries({
    'as it is': (mark) => write(TABLE, mark),
    'with no last line end': (mark) => write(TABLE, mark).slice(0, -1),
    'with CRLF': (mark) => write(TABLE, mark, '\r\n'),
    'with CR': (mark) => write(TABLE, mark, '\r'),
    'with doubled line ends': (mark) => write(TABLE, mark, '\r\r\n'),
    'all in quotes': (mark) => write(TABLE, mark, '\n', quote),
    'with spaces around the separators': (mark) => write(TABLE, mark, '\n', (cell) => ` ${writeCell(cell, mark)} `),
    'with a sep= line': (mark) => `\ufeffsep=${mark}\r\n${write(TABLE, mark)}`,
    'with a quoted sep= line': (mark) => `"SEP=${mark}"\n${write(TABLE, mark)}`,
    'in UTF-8 with a mark': (mark) => `\ufeff${write(TABLE, mark, '\n', quote)}`,
    'in UTF-16 LE': (mark) => utf16(`\ufeff${write(TABLE, mark)}`, true),
    'in UTF-16 BE with no mark': (mark) => utf16(write(TABLE, mark), false),
    'in Windows-1252': (mark) =>
      Uint8Array.from(write(TABLE, mark), (letter) => ({ '’': 0x92, '€': 0x80 })[letter] ?? letter.charCodeAt(0)),
    'under a title': (mark) => `Prices\n${write(TABLE, mark)}`,
    'under a title with a comma': (mark) => `Prices, 2024\n\n${write(TABLE, mark)}`,
    'under a title as wide as the table': (mark) => write([['Prices', '', ''], ['', '', ''], ...TABLE], mark),
    'under notes': (mark) => `# Source: us\n${write([['Made', '2024-01-31'], [], ...TABLE], mark)}`,
    'with empty rows': (mark) =>
      write(
        TABLE.flatMap((row) => [[], row, ['', '', '']]),
        mark,
      ) + '  \n',
    'with empty columns': (mark) =>
      write(
        TABLE.map(([first, ...rest]) => ['', first, '', ...rest, '']),
        mark,
      ),
    'with a separator after each row but the header': (mark) =>
      write(
        TABLE.map((row, place) => (place ? [...row, ''] : row)),
        mark,
      ),
    'with a short row': (mark) =>
      write(
        TABLE.map((row) => row.filter(Boolean)),
        mark,
      ),
    'in a code fence': (mark) => `\`\`\`csv\n${write(TABLE, mark)}\`\`\`\n`,
  })) {
    it(form, async () => {
      for (const mark of ',;\t|') expectItems(await read(save(mark)), ITEMS);
    });
  }

  it('under a wrong content type', async () => {
    for (const type of ['application/json', 'text/html', 'application/vnd.ms-excel'])
      expectItems(await read(write(TABLE, ';'), { type }), ITEMS);
  });
});

describe('delimited text', () => {
  const CSV = { type: 'text/csv' };
  // Which of these get a warning is tested under "the header".
  beforeEach(() => void spy(console, 'warn', null));
  const column = (name, ...values) => values.map((value) => ({ [name]: value }));

  for (const [kind, text, items, options] of [
    ['one column', 'name\nAda\n\n"Lee, Ann"\n', column('name', 'Ada', 'Lee, Ann')],
    ['one column with a stray comma', 'name\nAda\nLee, Ann\nBo', column('name', 'Ada', 'Lee, Ann', 'Bo')],
    ['one column of decimal commas', 'price\n1,5\n2,25', column('price', '1,5', '2,25')],
    ['one column that would do as JSON Lines', '"zip"\n"00501"', column('zip', '00501'), CSV],
    ['one column, by a separator that it lacks', 'name\nLee, Ann', column('name', 'Lee, Ann'), { delimiter: 'tab' }],
    ['one column under notes', '# Made: May, 2024\n# By: us\nname\nAda', column('name', 'Ada')],
    ['a header alone', 'a,b\n', []],
    ['a header alone that would do as JSON', '"a"', [], CSV],
    ['a title over two columns', 'People\na,b\nx,y', [{ a: 'x', b: 'y' }]],
    ['a title over years', 'Sales,,\nland,2019,2020\nx,1,2', [{ land: 'x', 2019: '1', 2020: '2' }]],
    ['names of groups over the header', 'In,,Out,\na,b,c,d\n1,2,3,4', [{ a: '1', b: '2', c: '3', d: '4' }]],
    ['a group over the last column alone', 'In,,,Out\na,b,c,d\n1,2,3,4', [{ a: '1', b: '2', c: '3', d: '4' }]],
    ['a title as wide as the table', 'Sales, 2024\n\nname,age\nAnn,3', [{ name: 'Ann', age: '3' }]],
    [
      'an empty row under the header',
      'a,b\n\nx,\ny,3',
      [
        { a: 'x', b: '' },
        { a: 'y', b: '3' },
      ],
    ],
    ['repeated names', 'a,a,a 2,a\n1,2,3,4', [{ a: '1', 'a 2': '2', 'a 2 2': '3', 'a 3': '4' }]],
    ['no first name', ',a\nx,y', [{ 'column 1': 'x', a: 'y' }]],
    ['no last name', 'a,b,\nx,y,z', [{ a: 'x', b: 'y', 'column 3': 'z' }]],
    ['one name over numbers', 'a,,\nx,1,z', [{ a: 'x', 'column 2': '1', 'column 3': 'z' }]],
    [
      'a named column with no values',
      'a,b\n1,\n2',
      [
        { a: '1', b: '' },
        { a: '2', b: '' },
      ],
    ],
    ['quotes inside values', 'a\tb\n"Weird Al" Y.\t5" disk', [{ a: '"Weird Al" Y.', b: '5" disk' }]],
    ['spaces inside quotes', 'a,b\n" x ", y ', [{ a: ' x ', b: 'y' }]],
    ['a first name of #', '#,b\n1,y', [{ '#': '1', b: 'y' }]],
    ['names in brackets', '[a],[b]\n1,2', [{ '[a]': '1', '[b]': '2' }], CSV],
    ['a separator of its own', 'a:b\n1,5:2', [{ a: '1,5', b: '2' }], { delimiter: ':' }],
    ['a tie that delimiter settles', 'a;b,c\n1;2,5', [{ a: '1', 'b,c': '2,5' }], { delimiter: ';' }],
    ['JSON that is said to be CSV', '{"a":1}\n{"a":2}', column('a', 1, 2), CSV],
  ]) {
    it(`reads ${kind}`, async () => expectItems(await read(text, options), items));
  }

  it('keeps a value that turns up late in a column with no name', async () => {
    const { items } = await read(`a,b,\n${'1,2,\n'.repeat(200)}3,4,note`);
    expect([items[0], items[200]]).to.eql([
      { a: '1', b: '2' },
      { a: '3', b: '4', 'column 3': 'note' },
    ]);
  });

  for (const [kind, text, parts, options] of [
    ['a quote that never closes', 'a,b\r\n"x\r\ny",1\r\n2,"z\r\n3,4', ['never closes', 'line 4']],
    ['a quote that only a later value would close', 'a,b\n1,"x\n2,"y"', ['never closes', 'line 2']],
    ['an open quote in the header', 'a,"b\n1,2', ['never closes', 'line 1']],
    ['a long row', 'sep=,\na,b\n1,2\n\n3,4,5\n6,7', ['more values', 'line 5', 'delimiter']],
    ['rows that are all too long', 'a,b\nx,y,z\nu,v,w', ['more values', 'line 2']],
    ['two separators that fit alike', '\na;b,c\n1;2,5', ['line 2', 'delimiter']],
    ['what may be one column or a title', 'name\nLee, Ann\nLi, Bo', ['line 2', 'delimiter']],
    ['a bad delimiter', 'a,b', ['delimiter must be one character', '"comma"'], { delimiter: 'comma' }],
    ['too many columns', 'a,'.repeat(1e6), ['16,384 columns', 'line 1']],
    ['separators alone', ',,\n,,', ['empty']],
    ['an empty file', '', ['empty'], CSV],
    ['a page in its place', '<h1>Sign in, please</h1>\n', ['HTML'], CSV],
    ['a workbook', 'PK\x03\x04\x14\0\x06\0,a\n1,2', ['not text', 'workbook']],
  ]) {
    it(`refuses ${kind}`, async () => expectRefusal(await read(text, options), ...parts));
  }

  it('has as many columns as the limit, and no more', async () => {
    const { items } = await read(`${'a,'.repeat(16_383)}z\n1\n2`);
    expect(items.map((item) => Object.keys(item).length)).to.eql([16_384, 1]);
    expectRefusal(await read(`${'a,'.repeat(16_384)}z\n1`), '16,384 columns');
  });

  it('takes __proto__ and constructor for names like any other', async () => {
    const { items } = await read('__proto__,constructor\nx,y\n,z');
    expect(JSON.stringify(items)).to.equal('[{"__proto__":"x","constructor":"y"},{"__proto__":"","constructor":"z"}]');
    expect(Object.getPrototypeOf(items[0]) === Object.prototype).to.equal(true);
  });
});

describe('the header', () => {
  const linesIn = (warnings) => warnings.map(([text]) => Number(/line (\d+) .*header-line/.exec(text)?.[1]));
  const TOWNS = [{ name: 'Ann', town: 'Oslo', age: '3' }];

  for (const [kind, text, line, firstName] of [
    ['one name over two columns of text', 'name,\nAnn,x\nBob,y', 2, 'Ann'],
    ['two cells over numbers', 'Sales report,,Printed 2024\nname,town,age\nAnn,Oslo,3', 2, 'name'],
    ['two cells side by side', 'Sales report,in euros,\nname,town,age\nAnn,Oslo,3', 2, 'name'],
    ['two cells over text', '\nSales report,,Printed 2024\nname,town,job\nAnn,Oslo,cook', 2, 'Sales report'],
    ['numbers in the first row', 'Ann,3\nBob,4', 1, 'Ann'],
    ['prices in the first row', 'Rent,$700\nFood,120 €', 1, 'Rent'],
    ['dates in the first row', 'Ann,2024-01-05\nBob,1/2/24', 1, 'Ann'],
    ['a full row that stands apart', 'Film,Year\n\nAlien,1979\n300,2006', 3, 'Alien'],
    ['a short row that stands apart', 'Name,City,\n\nAnn,Paris,vip\nBob,Rome,vip', 3, 'Ann'],
    ['one cell over two columns of text', 'Page\nHome | Acme\nAbout | Acme', 2, 'Home'],
    ['an empty row below it, and only text', 'Staff,March\n\nName,City\nAnn,Paris', 1, 'Staff'],
    ['values that begin after an empty row', 'Bank,Ours\nMonth,May\n\nDate,Amount\n2024-05-01,5', 1, 'Bank'],
  ]) {
    it(`is a guess with ${kind}, and the console says so`, async () => {
      const warnings = spy(console, 'warn', null);
      const { items } = await read(text);
      expect([linesIn(warnings), Object.keys(items[0]).find(isNaN)]).to.eql([[line], firstName]);
    });
  }

  it('gets no warning where it is clear', async () => {
    const warnings = spy(console, 'warn', null);
    for (const text of [
      'People\na,b,c\nx,y,z',
      'Made,2024-01-31\n\na,b,c\nx,y,z',
      'People,\n\na,b\nx,y',
      'People,\na,b\nx,1',
      'Our people,,\na,b,c\nx,y,z',
      'a,,c\nx,y,z',
      'first name,,age\nx,y,1',
      'land,2019,2020\nx,1,2',
      'In,,Out,\na,b,c,d\n1,2,3,4',
    ])
      expect([text, (await read(text)).items.length, warnings]).to.eql([text, 1, []]);
  });

  it('stays where it is when the first item has a date or lacks its number', async () => {
    for (const text of ['Day,Age\n\n2024-01-01,x\nBob,3', 'Name,Age\n,\nAnn,N/A\nBob,3', ',Age\nAnn,NA\nBob,3'])
      expect((await read(text)).items.map(({ Age }) => !!Age)).to.eql([true, true]);
  });

  it('may be missing from a file whose rows get wider', async () => {
    const { items } = await read(`Ann\n${'Bob,Rome\n'.repeat(200)}Cy,Oslo,x`, { headerLine: 0 });
    expect([0, 1, 201].map((place) => Object.values(items[place]).join())).to.eql(['Ann,', 'Bob,Rome', 'Cy,Oslo,x']);
  });

  for (const [text, headerLine, items] of [
    ['name,\nAnn,x', 1, [{ name: 'Ann', 'column 2': 'x' }]],
    ['# of: all,b\n1,2', 1, [{ '# of: all': '1', b: '2' }]],
    ['a;b;c;"d\r\n\rx,y,z\nname,town,age\nAnn,Oslo,3', '4', TOWNS],
    ['sep=;\na;b;c\nname;town;age\nAnn;Oslo;3', 3, TOWNS],
    ['7\n8', 0, [{ 'column 1': '7' }, { 'column 1': '8' }]],
    [
      'Ann,3\nBob,4,x',
      0,
      [
        { 'column 1': 'Ann', 'column 2': '3', 'column 3': '' },
        { 'column 1': 'Bob', 'column 2': '4', 'column 3': 'x' },
      ],
    ],
  ]) {
    it(`is where header-line="${headerLine}" says in ${JSON.stringify(text)}`, async () => {
      const warnings = spy(console, 'warn', null);
      expectItems(await read(text, { headerLine }), items);
      expect(warnings).to.eql([]);
    });
  }

  it('leaves the lines their numbers, and cannot lie past the end', async () => {
    expectRefusal(await read('x\r\ny\ra,b\n1,2,3', { headerLine: 3 }), 'more values', 'line 4');
    for (const headerLine of [3, 2 ** 32 + 1]) expectRefusal(await read('a,b\n1,2', { headerLine }), 'header-line');
  });
});

describe('any table that a writer makes comes back as it was', () => {
  const textOf = (...parts) => fc.string({ unit: fc.constantFrom(...parts), maxLength: 5 });
  const cell = textOf('a', '0', 'é', '😀', ' ', ',', ';', '\t', '|', '"', '\n', '\r', '\\', '#', '[', '{', '<');
  const table = fc.integer({ min: 1, max: 4 }).chain((width) => {
    const row = fc.array(cell, { minLength: width, maxLength: width }).filter((cells) => cells.some(Boolean));
    return fc.array(row, { maxLength: 6 }).map((rows) => [[...'wxyz'].slice(0, width), ...rows]);
  });
  const style = fc.tuple(
    fc.constantFrom(...',;\t|'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom(writeCell, quote),
  );
  const itemsOf = ([names, ...rows]) =>
    rows.map((cells) => Object.fromEntries(cells.map((value, place) => [names[place], value])));

  holdsForAll(
    'with its separator given',
    150,
    fc.asyncProperty(table, style, async (rows, [delimiter, ...rest]) => {
      expectItems(await read(write(rows, delimiter, ...rest), { delimiter }), itemsOf(rows));
    }),
  );

  holdsForAll(
    'with its separator found',
    150,
    fc.asyncProperty(
      table.filter(([names]) => names.length > 1),
      style,
      async (rows, chosen) => {
        expectItems(await read(write(rows, ...chosen), { type: 'text/csv' }), itemsOf(rows));
      },
    ),
  );
});

describe('files that others made', () => {
  const SPECTRUM = `comma_in_quotes empty empty_crlf escaped_quotes json newlines newlines_crlf quotes_and_newlines
    simple simple_crlf utf8`;
  const fetchText = async (url) => (await fetch(url)).text();

  it('csv-spectrum gives the items that come with it', async () => {
    const folder = '/node_modules/csv-spectrum';
    for (const name of SPECTRUM.split(/\s+/))
      expectItems(
        await readUrl(`${folder}/csvs/${name}.csv`),
        JSON.parse(await fetchText(`${folder}/json/${name}.json`)),
      );
    // The JSON for this one is no array, and has another phone number than the file.
    const { items } = await readUrl(`${folder}/csvs/location_coordinates.csv`);
    const expected = JSON.parse(await fetchText(`${folder}/json/location_coordinates.json`));
    expect(items).to.eql([{ ...expected, 'Contact Phone Number': '2095257564' }]);
  });

  it('every table of vega-datasets has its stated fields, and an item for each line', async () => {
    const folder = '/node_modules/vega-datasets';
    const { resources } = JSON.parse(await fetchText(`${folder}/datapackage.json`));
    const tables = resources.filter(({ path }) => /\.[ct]sv$/.test(path));
    expect(tables.length).to.be.at.least(25);
    for (const { path, schema } of tables) {
      const { items, message } = await readUrl(`${folder}/data/${path}`);
      const lines = (await fetchText(`${folder}/data/${path}`)).trim().split('\n');
      expect([path, message, items?.length]).to.eql([path, undefined, lines.length - 1]);
      expect(Object.keys(items[0])).to.eql(schema.fields.map(({ name }) => name));
      const separator = path.endsWith('.tsv') ? '\t' : ',';
      const differs = (item, place) =>
        Object.values(item).join(separator).replace(/["\s]/g, '') !== lines[place + 1].replace(/["\s]/g, '');
      expect(items.find(differs), path).to.equal(undefined);
      if (path === 'zipcodes.csv') expect(items[0].zip_code).to.equal('00501');
    }
  });
});
