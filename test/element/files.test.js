import { expect } from '@open-wc/testing';
import 'v-list/element';
import { encode } from '../helpers/encode.js';
import { mount, record } from '../helpers/lists.js';
import { serve, until } from '../helpers/page.js';
import { rowsOf } from '../helpers/view.js';

async function table(attributes = '', properties = {}) {
  const element = await mount(`<v-list layout="table" style="width:900px;height:400px" ${attributes}></v-list>`);
  return Object.assign(
    element,
    { warnings: record(element, 'list-warning'), ends: record(element, 'load-end') },
    properties,
  );
}

const column = (element, index) => rowsOf(element).map((row) => row.children[index].textContent.trim());

describe('the file property', () => {
  it('is read as a src is, wins over one, and gives way to it again', async () => {
    const element = await table('', { src: await serve('[{"a":"src"}]'), file: new File(['a;b\nx;1'], 'mine.txt') });
    await until(() => element.total);
    expect([element.items, element.warnings]).to.eql([[{ a: 'x', b: '1' }], []]);
    element.file = new File(['a;b\ny;2'], 'mine.txt');
    await until(() => element.items[0]?.a === 'y');
    element.file = null;
    await until(() => element.items[0]?.a === 'src');
  });

  it('gives the whole of a wrapper as the body of load:end', async () => {
    const body = { title: 'Trees', items: [{ id: 1 }] };
    const element = await table('', { file: new Blob([JSON.stringify(body)]) });
    await until(() => element.ends.length);
    expect(element.ends).to.eql([{ items: body.items, total: 1, offset: 0, body }]);
  });

  it('has its name in a warning, which goes with the setting that it names', async () => {
    const file = new File([encode('名前,数\n東京,1', 'shift_jis')], 'towns.csv');
    const element = await table('lang="ja"', { file });
    await until(() => element.warnings.length);
    expect(element.items).to.eql([{ 名前: '東京', 数: '1' }]);
    expect(element.warnings[0].setting).to.equal('encoding');
    expect(element.warnings[0].message).to.include('towns.csv').and.include('shift_jis');
    element.setAttribute('encoding', 'sjis');
    await until(() => element.ends.length === 2);
    await element.updateComplete;
    expect([element.total, element.warnings.length]).to.eql([1, 1]);
  });

  for (const [kind, properties, cause] of [
    ['text in place of a file', { file: 'a.csv' }, /file must be a File or a Blob/],
    ['an object that is no file', { file: { name: 'a.csv', size: 1 } }, /file must be a File or a Blob/],
    ['an unknown encoding', { file: new Blob(['a\nb']), encoding: 'ansi' }, /encoding must .*"ansi"/],
    ['a workbook', { file: new File(['PK\x03\x04\0'], 'book.xlsx') }, /book.xlsx .* workbook/],
    ['an empty file', { file: new File([], 'none.csv') }, /none.csv .* empty/],
  ]) {
    it(`names the cause for ${kind}`, async () => {
      const element = await table('', properties);
      await until(() => element.errors.length);
      expect(element.errors[0].error.message).to.match(cause);
    });
  }
});

describe('a bank statement, with no script', () => {
  const STATEMENTS = {
    German: {
      lines: [
        '"Konto:";"DE02 1203 0000 0000 2020 51";',
        '"Zeitraum:";"01.12.2023 - 31.03.2024";',
        '"Kontostand:";"1.234,56 EUR";',
        '',
        '"Buchungstag";"Empfänger";"Betrag (€)";',
        '"01.02.2024";"Bäckerei Müller";"-3,20";',
        '"05.01.2024";"Miete, Gas, Wasser";"-1.450,00";',
        '"03.03.2024";"Gehalt";"2.800,00";',
        '"12.12.2023";"Rückzahlung";"87,00";',
      ],
      keys: ['Buchungstag', 'Betrag (€)'],
      byDay: ['Rückzahlung', 'Miete, Gas, Wasser', 'Bäckerei Müller', 'Gehalt'],
      byAmount: ['Miete, Gas, Wasser', 'Bäckerei Müller', 'Rückzahlung', 'Gehalt'],
    },
    Brazilian: {
      lines: [
        'Extrato de Conta Corrente',
        'Agência: 1234 | Conta: 56789-0',
        '',
        'Data;Descrição;Valor',
        '01/02/2024;Padaria São João;-R$ 12,50',
        '05/01/2024;Condomínio;-R$ 1.200,00',
        '03/03/2024;Salário;R$ 5.300,00',
        '12/11/2023;Transferência;R$ 640,00',
      ],
      keys: ['Data', 'Valor'],
      byDay: ['Transferência', 'Condomínio', 'Padaria São João', 'Salário'],
      byAmount: ['Condomínio', 'Padaria São João', 'Transferência', 'Salário'],
    },
  };

  for (const [country, { lines, keys, byDay, byAmount }] of Object.entries(STATEMENTS)) {
    it(`of a ${country} bank is a table that sorts by day and by amount`, async () => {
      const src = await serve(encode(lines.join('\r\n'), 'windows-1252'), {
        name: 'a.csv',
        'content-type': 'text/csv',
      });
      const element = await table(`lang="en" sortable sort-by="${keys[0]}"`, { src });
      await until(() => element.warnings.length);
      expect(column(element, 1)).to.eql(byDay);
      const headers = [...element.shadowRoot.querySelectorAll('[role=columnheader]')];
      expect(headers.length).to.equal(3);
      (headers[2].querySelector('button') ?? headers[2]).click();
      await until(() => element.getSort().key === keys[1]);
      await element.updateComplete;
      expect(column(element, 1)).to.eql(byAmount);
      expect(element.warnings.map(({ setting }) => setting)).to.eql(['encoding']);
    });
  }
});
