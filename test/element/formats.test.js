import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'v-list/element';
import { container, mount, pagedAdapter } from '../helpers/lists.js';
import { afterTest, itInChromium, spy, until } from '../helpers/page.js';
import { allIn, isLoaded, textsOf } from '../helpers/view.js';

const list = (attributes, properties, children = '') =>
  mount(`<v-list style="width:600px;height:400px" ${attributes}>${children}</v-list>`, properties);
const rowsFor = (binding, values, attributes = '', properties = {}) =>
  list(attributes, { items: values.map((value) => ({ value })), ...properties }, `<template>{{${binding}}}</template>`);
const shown = async (...values) => textsOf(await rowsFor(...values));
const number = (value, options, locale = 'en') => new Intl.NumberFormat(locale, options).format(value);
const date = (value, options) => new Intl.DateTimeFormat('en', options).format(value);
const warnings = () => spy(console, 'warn', () => undefined);

describe('formats', () => {
  const moment = new Date(1998, 5, 12, 15, 4);
  for (const [format, value, expected] of [
    ['number', '1234.5', '1,234.5'],
    ['number:1', '(12)', '-12.0'],
    ['number:1', '7.5-', '-7.5'],
    ['number:1', '１２３４．５', '1,234.5'],
    ['number:1', '10²', '10²'],
    ['percent', '12%', '12%'],
    ['percent : 1', 0.1234, '12.3%'],
    ['currency:USD', '1.234,5', '$1,234.50'],
    ['compact', 1_200_000, '1.2M'],
    ['bytes', 180, number(180, { style: 'unit', unit: 'byte', unitDisplay: 'long' })],
    ['bytes', 999_999, number(1, { style: 'unit', unit: 'megabyte' })],
    ['date', 'Jun 12 1998', date(moment, { dateStyle: 'medium' })],
    ['date:long', moment.getTime(), date(moment, { dateStyle: 'long' })],
    ['time', moment, date(moment, { timeStyle: 'short' })],
    ['datetime', moment.toISOString(), date(moment, { dateStyle: 'medium', timeStyle: 'short' })],
    ['url', 'a b/<c>', 'a%20b%2F%3Cc%3E'],
  ]) {
    it(`writes ${format}, leaves what is missing empty, and shows what does not fit`, async () => {
      expect(await shown(`value | ${format}`, [value, null, '', 'soon'])).to.eql([expected, '', '', 'soon']);
    });
  }

  it('leaves codes and days that do not exist as they are', async () => {
    const codes = ['00501', '900000000000000001'];
    expect(await shown('value | number', codes)).to.eql(codes);
    expect(await shown('value | date', ['2023-02-29', '2024-02-29'])).to.eql(['2023-02-29', 'Feb 29, 2024']);
  });

  it('writes times as a distance from now, and days as one from today', async () => {
    const day = (shift) => new Date(new Date().setDate(new Date().getDate() + shift)).toLocaleDateString('sv');
    const values = [Date.now() - 3 * 3_600_000, day(0), day(-1), day(400)];
    expect(await shown('value | relative', values)).to.eql(['3 hours ago', 'today', 'yesterday', 'in 1 year']);
  });

  it('fills in a default, also after another format', async () => {
    expect(await shown('value | number | default:at 9:00', [1000, 0, null])).to.eql(['1,000', '0', 'at 9:00']);
  });

  for (const name of ['Pacific/Honolulu', 'Pacific/Kiritimati']) {
    itInChromium(`keeps a date with no time on its day in ${name}`, async () => {
      await executeServerCommand('time-zone', { name });
      afterTest(() => executeServerCommand('time-zone', { name: '' }));
      const texts = await shown('value | date', ['2024-01-31', '31.01.2024', 'Jan 31 2024', '2024-02-01T02:00Z']);
      const day = 'Jan 31, 2024';
      expect(texts).to.eql([day, day, day, name.includes('Honolulu') ? day : 'Feb 1, 2024']);
    });
  }

  it('works in attributes, loops, group headers and pages', async () => {
    const element = await list(
      'group-by="size"',
      { items: [{ name: 'a&b', size: 2000, parts: ['1500.5'] }] },
      `<template><a href="#[[name | url]]" data-for="parts">{{. | number}} {{size | compact}}</a></template>
       <template data-group><h2>{{group | number}}</h2></template>`,
    );
    expect([textsOf(element), allIn(element, 'a')[0].hash]).to.eql([['1,500.5 2K'], '#a%26b']);
    element.lang = 'de';
    await element.updateComplete;
    expect(textsOf(element, 'h2')).to.eql(['2.000']);
    const adapter = pagedAdapter(500, (id) => ({ id, value: `${id + 1000}` }));
    const paged = await list('item-height="40"', { adapter }, '<template>{{value | number}}</template>');
    await until(() => isLoaded(paged));
    expect(textsOf(paged)[1]).to.equal('1,001');
  });

  it('draws again for another lang around it, and for other formats', async () => {
    const element = await rowsFor('value | number', [1234.5]);
    const outer = container();
    outer.append(element);
    await element.updateComplete;
    outer.lang = 'de';
    await until(() => textsOf(element)[0] === '1.234,5');
    element.formats = { number: (value) => `<b>${value}</b>` };
    await element.updateComplete;
    expect(textsOf(element)).to.eql(['<b>1234.5</b>']);
  });

  it('gives lists that share a template each their own formats', async () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: '{{. | mark:!}}' });
    const marked = (sign) => list('', { template, items: ['a'], formats: { mark: (text, end) => sign + text + end } });
    expect([textsOf(await marked('+')), textsOf(await marked('-'))]).to.eql([['+a!'], ['-a!']]);
  });

  it('formats a template that was built node by node', async () => {
    const template = document.createElement('template');
    template.append('{{. | number}}');
    const element = await list('', { template, items: [1000] });
    await until(() => textsOf(element)[0]);
    expect(textsOf(element)).to.eql(['1,000']);
  });

  it('makes each formatter once', async () => {
    const formatters = new Set();
    const original = Object.getOwnPropertyDescriptor(Intl.NumberFormat.prototype, 'format');
    const get = function () {
      formatters.add(this);
      return original.get.call(this);
    };
    Object.defineProperty(Intl.NumberFormat.prototype, 'format', { get });
    afterTest(() => Object.defineProperty(Intl.NumberFormat.prototype, 'format', original));
    for (const values of [[1, 2, 3], [4]]) await rowsFor('value | number:4', values);
    expect(formatters.size).to.equal(1);
  });

  it('lets a field whose name holds a bar win', async () => {
    const warned = warnings();
    const items = [{ 'in|out': 'both', 'in | url': 'own', in: 'a b' }, { in: 'c d' }];
    const element = await list('', { items }, '<template>{{in|out}},{{in | url}}</template>');
    expect([textsOf(element), warned]).to.eql([['both,own', ',c%20d'], []]);
  });

  for (const [binding, expected, message] of [
    ['value | curency:USD', ['1', '2'], /"curency".*Did you mean "currency"/],
    ['value | constructor', ['1', '2'], /"constructor" .* not known/],
    ['value | currency:dollars', ['1', '2'], /"currency" of "value" cannot be used/],
    ['valeu | number', ['', ''], /"valeu".*Did you mean "value"/],
  ]) {
    it(`warns once of ${binding}`, async () => {
      const warned = warnings();
      expect(await shown(binding, [1, 2])).to.eql(expected);
      await until(() => warned.length);
      expect(warned).to.have.length(1);
      expect(warned[0][0]).to.match(message);
    });
  }

  it('is filtered by the values under it', async () => {
    expect(await shown('value | currency:USD', [1234, 5678], 'filter="1234"')).to.eql(['$1,234.00']);
  });

  it("takes a column's format as an attribute, as text or as a function", async () => {
    const columns = [
      { key: 'price' },
      { key: 'day', format: 'date', type: 'date-dmy' },
      { key: 'name', format: (name, { price }) => `<${name} ${price}>` },
    ];
    const element = await list(
      'layout="table"',
      { columns, items: [{ price: '1000', day: '01/02/2024', name: 'tea' }, {}] },
      '<template data-column="price" data-format="currency:EUR"></template>',
    );
    expect(textsOf(element, '.vlist-table-cell')).to.eql(['€1,000.00', 'Feb 1, 2024', '<tea 1000>', '', '', '']);
    expect(allIn(element, '.vlist-table-cell')[0].style.textAlign).to.equal('end');
    element.columns = [{ key: 'price', format: 'compact' }];
    await element.updateComplete;
    expect(textsOf(element)).to.eql(['1K', '']);
    element.lang = 'de';
    await element.updateComplete;
    expect(textsOf(element)[0]).to.equal(number(1000, { notation: 'compact' }, 'de'));
  });
});
