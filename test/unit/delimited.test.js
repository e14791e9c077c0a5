import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FIELD_ORDER } from '../../src/values/field-order.ts';
import { encode } from '../helpers/encode.js';
import { assertIncludes, assertItems, assertRefusal, read, runsOf } from '../helpers/read-file.js';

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
const repeat = (count, lineOf) => Array.from({ length: count }, (_, index) => `${lineOf(index)}\n`).join('');
const fieldsOf = ({ items }) => items[FIELD_ORDER].join('|');

describe('lines that are in quotes as a whole', () => {
  const lines = ['id,name,price', '1,"Lee, Ann",2.5', '2,Bob,3', '3,Cy,4'];
  const items = [
    { id: '1', name: 'Lee, Ann', price: '2.5' },
    { id: '2', name: 'Bob', price: '3' },
    { id: '3', name: 'Cy', price: '4' },
  ];
  const wrapped = lines.map(quote).join('\r\n');

  it('are read as rows, which is told unless the separator is named', async () => {
    const result = await read(wrapped);
    assert.deepEqual([[...result.items], result.warnings.length], [items, 1]);
    assert.match(JSON.stringify(result.warnings), /each in quotes.*commas/);
    assertItems(await read(wrapped, { delimiter: ',' }), items);
    assert.equal(fieldsOf(await read(wrapped, { delimiter: ';' })), lines[0]);
  });

  it('are read as rows where no value has a quote', async () => {
    const result = await read(lines.toSpliced(1, 1).map(quote).join('\n'), { name: 'a.csv' });
    assertItems(result, items.slice(1));
  });

  it('are read as rows among lines that are not', async () =>
    assertItems(await read(lines.map((line) => writeCell(line, ';')).join('\n')), items));

  it('stay one column where they are prose or numbers', async () => {
    for (const [name, ...values] of [
      ['Name', 'Lee,Ann', 'Ray,Bob'],
      ['Last, first', 'Lee, Ann', 'Ray, Bob'],
      ['Price', '1,5', '2,25'],
    ])
      assertItems(
        await read([name, ...values].map(quote).join('\n'), { name: 'a.csv' }),
        values.map((value) => ({ [name]: value })),
      );
  });
});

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
    'in UTF-16 LE': (mark) => encode(`\ufeff${write(TABLE, mark)}`, 'utf-16le'),
    'in UTF-16 BE with no mark': (mark) => encode(write(TABLE, mark), 'utf-16be'),
    'in Windows-1252': (mark) => encode(write(TABLE, mark), 'windows-1252'),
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
        TABLE.map((row, index) => (index ? [...row, ''] : row)),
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
      for (const mark of ',;\t|') assertItems(await read(save(mark)), ITEMS);
    });
  }

  it('under a wrong content type', async () => {
    for (const type of ['application/json', 'text/html', 'application/vnd.ms-excel'])
      assertItems(await read(write(TABLE, ';'), { type }), ITEMS);
  });
});

describe('delimited text', () => {
  const CSV = { type: 'text/csv' };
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
    it(`reads ${kind}`, async () => assertItems(await read(text, options), items));
  }

  it('keeps a value that turns up late in a column with no name', async () => {
    const { items } = await read(`a,b,\n${'1,2,\n'.repeat(200)}3,4,note`);
    assert.deepEqual(
      [items[0], items[200]],
      [
        { a: '1', b: '2' },
        { a: '3', b: '4', 'column 3': 'note' },
      ],
    );
  });

  it('has the column that only a late row fills, with no warning', async () => {
    const file = await read(`Nr;Name;Wert;\n${repeat(1000, (row) => `${row};Ann;1,5;${row === 777 ? 'note' : ''}`)}`);
    assert.deepEqual([fieldsOf(file), file.warnings], ['Nr|Name|Wert|column 4', []]);
  });

  it('has its columns with no rows', async () => {
    for (const text of ['name;2024;2023\n', 'People\n\nname;2024;2023'])
      assert.equal(fieldsOf(await read(text)), 'name|2024|2023');
  });

  for (const [kind, text, parts, options] of [
    ['a quote that never closes in its only row', 'a,b\n"x,1', ['never closes', 'line 2']],
    ['a bad delimiter', 'a,b', ['delimiter must be one character', '"comma"'], { delimiter: 'comma' }],
    ['too many columns', 'a,'.repeat(1e6), ['16,384 columns', 'line 1']],
    ['separators alone', ',,\n,,', ['empty']],
    ['an empty file', '', ['empty'], CSV],
    ['a page in its index', '<h1>Sign in, please</h1>\n', ['HTML'], CSV],
    ['a workbook', 'PK\x03\x04\x14\0\x06\0,a\n1,2', ['not text', 'workbook']],
  ]) {
    it(`refuses ${kind}`, async () => assertRefusal(await read(text, options), ...parts));
  }

  it('has as many columns as the limit, and no more', async () => {
    const { items } = await read(`${'a,'.repeat(16_383)}z\n1\n2`);
    assert.deepEqual(
      items.map((item) => Object.keys(item).length),
      [16_384, 1],
    );
    assertRefusal(await read(`${'a,'.repeat(16_384)}z\n1`), '16,384 columns');
  });

  it('takes __proto__ and constructor for names like any other', async () => {
    const { items } = await read('__proto__,constructor\nx,y\n,z');
    assert.equal(JSON.stringify(items), '[{"__proto__":"x","constructor":"y"},{"__proto__":"","constructor":"z"}]');
    assert.equal(Object.getPrototypeOf(items[0]), Object.prototype);
  });
});

describe('an odd row costs that row at most, and its line is told', () => {
  const rowsOf = ({ items }) => items.map((item) => Object.values(item).join('|'));

  for (const [kind, text, rows, parts, options] of [
    [
      'a quote that never closes',
      'a,b\r\n"x\r\ny",1\r\n2,"z\r\n3,4',
      ['x\r\ny|1', '2|"z', '3|4'],
      ['never closes', 'line 4'],
    ],
    ['a quote that only a later value would close', 'a,b\n1,"x\n2,"y"', ['1|"x', '2|y'], ['never closes', 'line 2']],
    ['an open quote in the header', 'a,"b\n1,2', ['1|2'], ['never closes', 'line 1']],
    ['a long row', 'sep=,\na,b\n1,2\n\n3,4,5\n6,7', ['1|2', '3|4|5', '6|7'], ['more values', 'line 5']],
    [
      'a long row whose last value is empty',
      'a,b,c\n1,Ann,x\n2,Lee, Bo,\n3,Cy,',
      ['1|Ann|x', '2|Lee|Bo', '3|Cy|'],
      ['line 3'],
    ],
    ['rows that are all too long', 'a,b\nx,y,z\nu,v,w', ['x|y|z', 'u|v|w'], ['more values', 'line 2 and line 3']],
    ['a long row below a header-line', 'x\r\ny\ra,b\n1,2,3', ['1|2|3'], ['more values', 'line 4'], { headerLine: 3 }],
    ['a row past the limit', `a,b\n1,2\n${'x,'.repeat(20_000)}\n3,4`, ['1|2', '3|4'], ['16,384 columns', 'line 3']],
    [
      'two marks for "as above"',
      'a,b,c\n1,Oslo,x\n2,",y\n3,",z',
      ['1|Oslo|x', '2|,y\n3,|z'],
      ['several rows', 'line 3'],
    ],
  ]) {
    it(kind, async () => {
      const file = await read(text, options);
      assert.deepEqual(rowsOf(file), rows);
      assertIncludes(file.warnings[0], 'sheet', ...parts);
    });
  }

  it('wherever it lies among 200, with or without a header', async () => {
    for (const odd of [0, 1, 50, 199]) {
      const rows = repeat(200, (row) => (row === odd ? `${row},Lee, Ann,Oslo` : `${row},Ann,Oslo`));
      for (const [text, headerLine, line] of [
        [`id,name,town\n${rows}`, undefined, odd + 2],
        [rows, 0, odd + 1],
      ]) {
        const file = await read(text, { headerLine });
        assert.deepEqual(
          [file.items.length, rowsOf(file)[odd], rowsOf(file)[9], file.warnings.length],
          [200, `${odd}|Lee|Ann|Oslo`, '9|Ann|Oslo', 1],
        );
        assertIncludes(file.warnings[0], `line ${line}.`);
      }
    }
  });

  it('many make one warning', async () => {
    const { warnings } = await read(`a,b\n${repeat(100, (row) => (row % 10 ? '1,2' : '1,2,3'))}`);
    assert.equal(warnings.length, 1);
    assertIncludes(warnings[0], 'line 2, line 12, line 22 and 7 more');
  });
});

describe('the separator and the quoting', () => {
  const NO_HEADER = { headerLine: 0 };

  for (const [kind, text, last, options] of [
    [
      'decimal commas and no header',
      '01.02.2024;"Bread";-3,20\n02.02.2024;"Rent, gas, water";-450,00',
      '02.02.2024|Rent, gas, water|-450,00',
      NO_HEADER,
    ],
    ['no header and no quotes', 'Bread;2;3,20\nRent;1;450,00', 'Rent|1|450,00', NO_HEADER],
    [
      'a title, and a comma in each row',
      'Mitglieder\nName, Vorname;Beitrag;Eintritt\nLee, Ann;12,50;01.02.2020\nLi, Bo;7,00;03.04.2021',
      'Li, Bo|7,00|03.04.2021',
    ],
    ['a comma in each row of two columns', 'Name, Vorname;Ort\nLee, Ann;Bonn\nLi, Bo;Ulm', 'Li, Bo|Ulm'],
    ['units in the names', 'Weight, kg;Height, m\n70,5;1,80\n61,2;1,65', '61,2|1,65'],
    ['lists with semicolons', 'name,tags\nAnn,a;b;c;d\nBo,e;f;g;h', 'Bo|e;f;g;h'],
    ['lists with bars', 'id,title,genres\n1,Up,a|b|c|d|e\n2,It,f|g|h|i|j', '2|It|f|g|h|i|j'],
    ['lists with commas between tabs', 'gene\texons\nA\t1,2,3,4,5\nB\t6,7,8,9,1', 'B|6,7,8,9,1'],
    ['a space after each separator', 'name, town\nAnn, Oslo\nBo, Rome', 'Bo|Rome'],
    ['backslashes before quotes', 'id,text\n1,"say \\"hi\\", then go"\n2,"5\\" \\\\ 2"', '2|5" \\ 2'],
    [
      'a backslash before a quote, after the sample',
      `id,text\n${repeat(300, (row) => `${row},"x"`)}7,"a \\"b\\", c"`,
      '7|a "b", c',
    ],
    ['paths that end in a backslash', 'path,size\n"C:\\a\\",1\n"C:\\b\\",2', 'C:\\b\\|2'],
    ['single quotes', "'id','name'\n'1','Ann'\n'2','O''Neil, Bo'", "2|O'Neil, Bo"],
    ['single quotes where they are needed', "id,name\n1,Ann\n2,'Lee, Bo'", '2|Lee, Bo'],
    ['apostrophes', "id,name\n1,'s-Hertogenbosch\n2,'Hello'", "2|'Hello'"],
    ['an address on two lines', 'id,address\n1,"Main St 1\nOslo, Norway"', '1|Main St 1\nOslo, Norway'],
  ]) {
    it(`are clear with ${kind}`, async () => {
      const { items, warnings } = await read(text, options);
      assert.deepEqual([Object.values(items.at(-1)).join('|'), warnings], [last, []]);
    });
  }

  for (const [kind, text, fields, options] of [
    ['two separators that fit alike', '\na;b,c\n1;2,5', 'a|b,c'],
    ['what may be one column or a title', 'name\nLee, Ann\nLi, Bo', 'name'],
    ['nothing but decimal commas', '1,5;2,5\n3,5;4,5', 'column 1|column 2', NO_HEADER],
    ['a bar in each row but the first', 'Page\nHome | Acme\nAbout | Acme', 'Page'],
  ]) {
    it(`are a guess with ${kind}, which is told`, async () => {
      const file = await read(text, options);
      assert.deepEqual([fieldsOf(file), file.settings], [fields, ['delimiter']]);
    });
  }

  it('are guessed again when later rows do not fit', async () => {
    const text = repeat(100, () => 'a,b;c') + repeat(900, (row) => `d;e${row}`);
    const { items } = await read(text, NO_HEADER);
    assert.deepEqual(
      [items.length, Object.values(items[0]), Object.values(items[100])],
      [1000, ['a,b', 'c'], ['d', 'e0']],
    );
  });

  it('are found below more notes than the sample has rows', async () => {
    const file = await read(`${repeat(150, () => 'A line of notes')}\nname;age\n${repeat(400, (row) => `Ann;${row}`)}`);
    assert.deepEqual([fieldsOf(file), file.items.length], ['name|age', 400]);
    assertIncludes(file.warnings.join(), 'line 152', 'header-line');
  });
});

describe('the header', () => {
  const linesIn = (warnings) => warnings.map((text) => Number(/line (\d+) .*header-line/.exec(text)?.[1]));
  const TOWNS = [{ name: 'Ann', town: 'Oslo', age: '3' }];

  for (const [kind, text, line, firstName] of [
    ['one name over two columns of text', 'name,\nAnn,x\nBob,y', 2, 'Ann'],
    ['two cells over numbers', 'Sales report,,Printed 2024\nname,town,age\nAnn,Oslo,3', 2, 'name'],
    ['two cells side by side', 'Sales report,in euros,\nname,town,age\nAnn,Oslo,3', 2, 'name'],
    ['two cells over text', '\nSales report,,Printed 2024\nname,town,job\nAnn,Oslo,cook', 2, 'Sales report'],
    ['numbers in the first row', 'Ann,3\nBob,4', 1, 'Ann'],
    ['prices in the first row', 'Rent,$700\nFood,120 €', 1, 'Rent'],
    ['dates in the first row', 'Ann,2024-01-05\nBob,1/2/24', 1, 'Ann'],
    ['a title over one column', 'People\n\nname\nAda', 1, 'People'],
    ['a short row that stands apart', 'Name,City,\n\nAnn,Paris,vip\nBob,Rome,vip', 1, 'Name'],
    ['a code in the first row', 'A-1,Plants\nA-2,Trees', 1, 'A-1'],
    ['a list of links', 'https://example.org/a\nhttps://example.org/b/2', 1, 'https://example.org/a'],
    ['a log', '[12:00:01] started\n[12:00:02] listening on 80\n[12:00:05] GET /', 1, '[12:00:01] started'],
    ['an address in the first row', 'Ann,ann@example.com\nBo,bo@example.org', 1, 'Ann'],
    ['a word that comes again', 'Ann,Oslo\nBo,Rome\nCy,Oslo', 1, 'Ann'],
    ['no number in the first row', 'Ann,N/A\nBo,3\nCy,4', 1, 'Ann'],
    ['a word among numbers in the second row', 'Ann,3\nBo,soon\nCy,4\nDi,5', 1, 'Ann'],
    ['an amount like a year in the first row', 'Rent,2000\nCar,3500\nFood,80', 1, 'Rent'],
    ['a title and no header', 'Statement\n01.02.2024;Bread;-3,20\n02.02.2024;Rent;-450,00', 2, '01.02.2024'],
    ['numbers for names under a title', 'Sales by month;;\nRegion;1;2\nNorth;10;20\nSouth;30;40', 2, 'Region'],
    ['an empty row below it, and only text', 'Staff,March\n\nName,City\nAnn,Paris', 1, 'Staff'],
    ['values that begin after an empty row', 'Bank,Ours\nMonth,May\n\nDate,Amount\n2024-05-01,5', 4, 'Date'],
  ]) {
    it(`is a guess with ${kind}, which is told`, async () => {
      const { items, warnings, settings } = await read(text);
      assert.deepEqual(
        [linesIn(warnings), settings, Object.keys(items[0]).find(isNaN)],
        [[line], ['header-line'], firstName],
      );
    });
  }

  for (const [kind, text, fields] of [
    [
      'dates for names, under a title',
      'Umsatz nach Monat;;;\nRegion;01.01.2024;01.02.2024;01.03.2024\nNord;1;2;3\nSüd;4;5;6',
      'Region|01.01.2024|01.02.2024|01.03.2024',
    ],
    [
      'a last name missing, over an empty row',
      'Part,Chapter,Section,\n,,,\nA-0,,,Plants\nA-1,,,Animals',
      'Part|Chapter|Section|column 4',
    ],
    [
      'the same over rows that fill up',
      'Part,Chapter,Section,\n\nA,,,Plants\nA,I,,Trees\nA,I,a,Oaks\nB,,,Animals',
      'Part|Chapter|Section|column 4',
    ],
    ['an empty row below', 'Film,Year\n\nAlien,1979\n300,2006', 'Film|Year'],
    ['a row of units below', 'name,length\n,m\nAnn,3\nBo,4', 'name|length'],
    [
      'the details of an account above',
      'Konto:;DE02 1203;\nVon:;01.01.2024;\nBis:;31.01.2024;\nSaldo:;1.234,56 EUR;\n\nTag;Text;Betrag\n02.01.2024;Brot;-3,20\n03.01.2024;Miete;-450,00',
      'Tag|Text|Betrag',
    ],
    [
      'a small table above',
      'From,To\n2024-01-01,2024-01-31\n\nDay,Payee,Note,Sum\n2024-01-02,Ann,x,5\n2024-01-03,Bo,y,6',
      'Day|Payee|Note|Sum',
    ],
    [
      'more lines of prose above than rows below',
      `${repeat(8, () => 'Some words, and more')}Day;Payee;Sum\n2024-01-02;Ann;5\n2024-01-03;Bo;6`,
      'Day|Payee|Sum',
    ],
    ['comments above', '# made by us, in May\n# for you\nx,y\n1,2', 'x|y'],
    ['itself again further down', 'name,town\nAnn,Oslo\nname,town\nBo,Rome', 'name|town'],
  ]) {
    it(`is found with ${kind}`, async () => {
      const file = await read(text);
      assert.equal(fieldsOf(file), fields);
      if (!fields.includes('column')) assert.deepEqual(file.warnings, []);
    });
  }

  it('is found under any number of comments, or is the last of them', async () => {
    const comments = ['# USE OF THE DATA', '#', '# They are free, and the', '# method is known, in part'];
    for (const count of [3, 56, 120])
      for (const first of ['year', '# year']) {
        const above = Array.from({ length: count }, (_, line) => comments[line % 4]);
        const { items } = await read([...above, `${first},town`, ...Array(8).fill('1958,Oslo')].join('\n'));
        assert.deepEqual([...items], Array(8).fill({ [first]: '1958', town: 'Oslo' }));
      }
  });

  it('is found under a title that would do as JSON', async () => {
    for (const title of [
      '2024',
      '"Report"',
      'null',
      '[2024]',
      '[]',
      '{}',
      '{"by": "us"}',
      '["Sales"]',
      '[Draft] Sales',
      '"Sales"\n2024',
      '<Untitled>',
    ])
      for (const type of ['', 'text/csv'])
        assertItems(await read(`${title}\nname;town;age\nAnn;Oslo;3`, { type }), TOWNS);
  });

  it('gets no warning where it is clear', async () => {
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
    ]) {
      const { items, warnings } = await read(text);
      assert.deepEqual([text, items.length, warnings], [text, 1, []]);
    }
  });

  it('stays where it is when the first item has a date or lacks its number', async () => {
    for (const text of ['Day,Age\n\n2024-01-01,x\nBob,3', 'Name,Age\n,\nAnn,N/A\nBob,3', ',Age\nAnn,NA\nBob,3'])
      assert.deepEqual(
        (await read(text)).items.map(({ Age }) => !!Age),
        [true, true],
      );
  });

  it('may be missing from a file whose rows get wider', async () => {
    const { items } = await read(`Ann\n${'Bob,Rome\n'.repeat(200)}Cy,Oslo,x`, { headerLine: 0 });
    assert.deepEqual(
      [0, 1, 201].map((index) => Object.values(items[index]).join()),
      ['Ann,', 'Bob,Rome', 'Cy,Oslo,x'],
    );
  });

  for (const [text, headerLine, items] of [
    ['name,\nAnn,x', 1, [{ name: 'Ann', 'column 2': 'x' }]],
    ['# of: all,b\n1,2', 1, [{ '# of: all': '1', b: '2' }]],
    ['a;b;c;"d\r\n\rx,y,z\nname,town,age\nAnn,Oslo,3', 4, TOWNS],
    ['sep=;\na;b;c\nname;town;age\nAnn;Oslo;3', 3, TOWNS],
    ['"sep="\nname,town,age\nAnn,Oslo,3', 2, TOWNS],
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
      const file = await read(text, { headerLine });
      assertItems(file, items);
      assert.deepEqual(file.warnings, []);
    });
  }

  it('cannot lie past the end', async () => {
    for (const headerLine of [3, 2 ** 32 + 1]) assertRefusal(await read('a,b\n1,2', { headerLine }), 'header-line');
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
    rows.map((cells) => Object.fromEntries(cells.map((value, index) => [names[index], value])));

  it('with its separator given', () =>
    fc.assert(
      fc.asyncProperty(table, style, async (rows, [delimiter, ...rest]) => {
        assertItems(await read(write(rows, delimiter, ...rest), { delimiter }), itemsOf(rows));
      }),
      runsOf(500),
    ));

  it('with its separator found', () =>
    fc.assert(
      fc.asyncProperty(
        table.filter(([names]) => names.length > 1),
        style,
        async (rows, chosen) => {
          assertItems(await read(write(rows, ...chosen), { type: 'text/csv' }), itemsOf(rows));
        },
      ),
      runsOf(500),
    ));
});

describe('files that others made', () => {
  const SPECTRUM = `comma_in_quotes empty empty_crlf escaped_quotes json newlines newlines_crlf quotes_and_newlines
    simple simple_crlf utf8`;
  const bytesOf = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url));
  const textOf = (path) => bytesOf(path).toString();

  async function readClean(path) {
    const file = await read(bytesOf(path), { name: path });
    assert.deepEqual([path, file.message, file.warnings], [path, undefined, []]);
    return file;
  }

  it('csv-spectrum gives the items that come with it', async () => {
    const folder = 'csv-spectrum';
    for (const name of SPECTRUM.split(/\s+/))
      assertItems(await readClean(`${folder}/csvs/${name}.csv`), JSON.parse(textOf(`${folder}/json/${name}.json`)));
    // The JSON for this one is no array, and has another phone number than the file.
    const { items } = await readClean(`${folder}/csvs/location_coordinates.csv`);
    const expected = JSON.parse(textOf(`${folder}/json/location_coordinates.json`));
    assert.deepEqual(items, [{ ...expected, 'Contact Phone Number': '2095257564' }]);
  });

  it('every table of vega-datasets has its stated fields, and an item for each line', async () => {
    const folder = 'vega-datasets';
    const { resources } = JSON.parse(textOf(`${folder}/datapackage.json`));
    const tables = resources.filter(({ path }) => /\.[ct]sv$/.test(path));
    assert.ok(tables.length >= 25);
    for (const { path, schema } of tables) {
      const { items } = await readClean(`${folder}/data/${path}`);
      const lines = textOf(`${folder}/data/${path}`).trim().split('\n');
      assert.deepEqual([path, items.length], [path, lines.length - 1]);
      assert.deepEqual(
        Object.keys(items[0]),
        schema.fields.map(({ name }) => name),
      );
      const separator = path.endsWith('.tsv') ? '\t' : ',';
      const differs = (item, index) =>
        Object.values(item).join(separator).replace(/["\s]/g, '') !== lines[index + 1].replace(/["\s]/g, '');
      assert.equal(items.find(differs), undefined, path);
      if (path === 'zipcodes.csv') assert.deepEqual(items[0].zip_code, '00501');
    }
  });

  it('every array of vega-datasets has the items that JSON.parse gives', async () => {
    const { resources } = JSON.parse(textOf('vega-datasets/datapackage.json'));
    const paths = resources
      .filter(({ path, bytes }) => path.endsWith('.json') && bytes < 300_000)
      .map(({ path }) => `vega-datasets/data/${path}`);
    const arrays = paths.filter((path) => textOf(path).startsWith('['));
    assert.ok(arrays.length >= 20);
    for (const path of arrays) assertItems(await readClean(path), JSON.parse(textOf(path)));
  });
});
