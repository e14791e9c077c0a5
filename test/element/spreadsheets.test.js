import { expect } from '@open-wc/testing';
import 'v-list/element';
import { mount, record } from '../helpers/lists.js';
import { serve, until } from '../helpers/page.js';
import { allIn, textsOf } from '../helpers/view.js';

const list = (attributes = '', inside = '') => mount(`<v-list style="height:400px" ${attributes}>${inside}</v-list>`);
const barOf = (element) => element.shadowRoot.querySelector('slot[name=loading] progress');

async function fromPages(pages) {
  const folder = `/files/${Date.now()}-${pages.length}-pages`;
  await Promise.all(pages.map((body, place) => fetch(`${folder}-${place + 1}.csv`, { method: 'PUT', body })));
  return list(`src="${folder}-{page}.csv" page-size="2"`, '<template>{{name}}</template>');
}

describe('a spreadsheet', () => {
  it('shows markup as text', async () => {
    const src = await serve('<img src=x>,__proto__\n<b>1</b>,{{x}}', { name: 'a.CSV' });
    const element = await list(`layout="table" src="${src}"`);
    await until(() => element.total);
    expect(textsOf(element, '[role=cell], [role=gridcell]')).to.eql(['<b>1</b>', '{{x}}']);
    expect([allIn(element, 'img, b'), element.shadowRoot.querySelector('img')]).to.eql([[], null]);
  });

  it('keeps the order of its columns in a table, also of those whose names are numbers', async () => {
    const element = await list(`layout="table" src="${await serve('Country,2021,2020\nChad,2,1')}"`);
    await until(() => element.total);
    expect(textsOf(element, '[role=cell], [role=gridcell]')).to.eql(['Chad', '2', '1']);
  });

  it('is read again with another header-line', async () => {
    const element = await list(`src="${await serve('a,b\nc,d\ne,f')}"`);
    await until(() => element.total === 2);
    element.setAttribute('header-line', '2');
    await until(() => element.total === 1);
    expect(element.items).to.eql([{ c: 'e', d: 'f' }]);
  });

  it('is read again with another delimiter', async () => {
    const element = await list(`src="${await serve('a;b,c\n1;2,5')}"`);
    await until(() => element.total);
    element.delimiter = ',';
    await until(() => element.items[0]?.c);
    expect(element.items).to.eql([{ 'a;b': '1;2', c: '5' }]);
    element.delimiter = ';';
    await until(() => element.items[0]?.a);
    expect(element.items).to.eql([{ a: '1', 'b,c': '2,5' }]);
  });

  it('may be an indented script child, which is followed as it changes', async () => {
    for (const [type, mark, indent] of [
      ['text/csv', ',', '\t'],
      ['text/tab-separated-values', '\t', '  '],
    ]) {
      const lines = `\n${indent}name${mark}zip\n${indent}Ada${mark}007\n`;
      const element = await list('', `<script type="${type}">${lines}</script>`);
      expect(element.items).to.eql([{ name: 'Ada', zip: '007' }]);
      const warnings = record(element, 'list-warning');
      element.querySelector('script').append('"Bo');
      await until(() => warnings.length);
      expect(element.total).to.equal(2);
      expect(warnings[0].message).to.match(/CSV script child.*never closes, at line 4/);
    }
  });

  it('may come in pages, the last of them with no header', async () => {
    const pages = ['id;name\n1;Ada\n2;Bo', 'id;name\n3;Cy\n4;Di', ''];
    const element = await fromPages(pages);
    await until(() => textsOf(element).join() === 'Ada,Bo,Cy,Di' && element.total === 4);
    expect(element.errors).to.eql([]);
  });

  it('is reported if a page with rows has no header', async () => {
    const element = await fromPages(['id;name\n1;Ada\n2;Bo', '3;Cy\n4;Di']);
    await until(() => element.errors.length);
    expect(element.errors[0].error.message).to.include('-2.csv').and.include('needs the header');
  });
});

describe('a long load', () => {
  it('tells its bytes, and shows them in the loading slot until it ends', async () => {
    const element = await list();
    const [steps, shown] = [record(element, 'load-progress'), []];
    element.addEventListener('load:progress', () =>
      shown.push([barOf(element).position, barOf(element).offsetWidth > 0]),
    );
    element.src = await serve('name\nZoë\n');
    await until(() => element.total);
    expect([steps.at(-1), shown.at(-1), barOf(element)]).to.eql([{ loaded: 10, total: 10 }, [1, true], null]);

    // Items in a wrapper show only at the end, however slow the machine is.
    element.src = await serve('{"items":[\f1,\f2]}');
    await until(() => element.total === 2);
    expect([steps.at(-1), shown.at(-1)]).to.eql([{ loaded: 15, total: undefined }, [-1, true]]);
  });

  for (const [format, header, line] of [
    ['CSV', 'name,note\n', `Ada,${'x'.repeat(200)}\n`],
    ['JSON Lines', '', `{"name":"Ada","note":"${'x'.repeat(200)}"}\n`],
  ]) {
    it(`of ${format} gives way to another src`, async () => {
      const [long, short] = await Promise.all([serve(header + line.repeat(20_000)), serve(header + line + line)]);
      const element = await list(`src="${short}"`);
      await until(() => element.total);
      const ends = record(element, 'load-end');
      element.src = long;
      await new Promise((resolve) => element.addEventListener('load-progress', resolve, { once: true }));
      element.src = short;
      await until(() => element.total);
      await element.reload();
      expect([ends.map(({ total }) => total), element.errors]).to.eql([[2, 2], []]);
      element.src = long;
      await until(() => element.total === 20_000);
    });
  }
});
