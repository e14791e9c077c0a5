import { expect } from '@open-wc/testing';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'v-list/element';
import { RowTexts } from '../../src/features/text/row-texts.ts';
import { mount } from '../helpers/lists.js';

const items = Array.from({ length: 200 }, (_, id) => ({ id, name: `N  ${id}`, price: id * 1000, tags: ['a', 'b'] }));

const CASES = {
  'a <template>, with the blocks that its styles make': {
    content: `<template>
      <div style="display:flex"><span>{{name}}</span><span>$ {{price|number}}</span></div>
      <i data-for="tags">{{.}}</i><b hidden>x</b>
    </template>`,
    text: 'N  150\n$ 150,000\nab',
  },
  'an HTML string': { template: ({ name }) => `<b>${name}</b> &amp; <i>x</i><br>y`, text: 'N 150 & x\ny' },
  'an HTML string with a rare entity': { template: ({ name }) => `<b>${name}</b> &copy;`, text: 'N 150 ©' },
  'a Lit template': {
    template: ({ id, name, tags }) =>
      // prettier-ignore
      html`<b class=${id}>${name}</b> &copy; ${repeat(tags, (tag) => html`<i>${tag}</i>`)}${nothing}<u ?hidden=${true}>no</u>`,
    text: 'N  150 © ab',
  },
  'a table': {
    attributes: 'layout="table"',
    content: `<template data-column="name"></template>
      <template data-column="price" data-format="number"></template>
      <template data-column="id">#{{id}}</template>`,
    text: 'N  150\t150,000\t#150',
  },
  children: { content: items.map(({ id }) => `<p>a <b>${id}</b></p>`).join(''), items: undefined, text: 'a 150' },
  'the default row': { text: 'N  150' },
};

describe('the text of a row that is not drawn', () => {
  for (const [name, { attributes = '', content = '', text, ...properties }] of Object.entries(CASES))
    it(`is read from ${name}`, async () => {
      let context;
      const features = [{ name: 'reader', setup: (given) => (context = given) }];
      const markup = `<v-list style="height:200px" item-height="30" ${attributes}>${content}</v-list>`;
      const list = await mount(markup, { items, features, ...properties });
      expect([new RowTexts(context).ofItem(context.model.source.get(150), 150), list.errors]).to.eql([text, []]);
    });
});
