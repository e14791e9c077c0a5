// The picker as a state machine: random runs of real keys and clicks, against a model of its text and its choice.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import fc from 'fast-check';
import 'v-list/element';
import { click, press, type } from '../helpers/input.js';
import { record } from '../helpers/lists.js';
import { frames, serve, spy, until } from '../helpers/page.js';
import { activeText, CITIES, isOpen, mountPicker } from '../helpers/picker.js';
import { holdsForAll } from '../helpers/random.js';
import { isLoaded, rowsOf, textsOf } from '../helpers/view.js';

const plain = (text) => text.toLowerCase().replace('ø', 'o');
const matching = (items, text) => items.filter(({ name }) => plain(name).includes(plain(text)));
const named = (name) => CITIES.find((city) => city.name === name);

const choose = (model, city) => Object.assign(model, { city, text: city?.name ?? '' });
const edit = (model, text) => Object.assign(model, text !== model.text && { city: undefined, text }, { isOpen: true });
const pick = (model, name) => Object.assign(choose(model, named(name)), { isOpen: false });

/** A whole name chooses its city, once the reader is done with the field. */
function leave(model) {
  model.city ??= model.items.find(({ name }) => name === model.text);
  model.isOpen = false;
}

/** Each does something to the page, and the same to the model. `number` is random. */
const STEPS = {
  async type(page, model, number) {
    const letters = ['b', 'er', 'o', 'r', 'n'][number % 5];
    await type(letters);
    edit(model, model.text + letters);
  },
  async replace(page, model, number) {
    const word = ['oslo', 'Bern', 'ber', 'ro'][number % 4];
    page.field.select();
    await type(word);
    edit(edit(model, word[0]), word);
  },
  async Backspace(page, model) {
    await press('Backspace');
    if (model.text) edit(model, model.text.slice(0, -1));
  },
  async ArrowDown(page, model) {
    await press('ArrowDown');
    model.isOpen = true;
  },
  async Enter({ field }, model) {
    const name = activeText(field);
    await press('Enter');
    if (name) pick(model, name);
    else leave(model);
  },
  async pickByKeys(page, model) {
    await STEPS.ArrowDown(page, model);
    await page.settled(model);
    await STEPS.Enter(page, model);
  },
  async pickByClick(page, model, number) {
    await click(page.field);
    model.isOpen = true;
    await page.settled(model);
    const row = rowsOf(page.element)[number % page.element.total];
    if (!row) return;
    pick(model, row.textContent);
    await click(row);
  },
  async Escape(page, model) {
    await press('Escape');
    if (!model.isOpen) choose(model, undefined);
    model.isOpen = false;
  },
  async Tab(page, model) {
    await press('Tab');
    leave(model);
  },
  async reset(page, model) {
    await STEPS.Tab(page, model);
    await press(' ');
    choose(model, page.initial);
  },
  async newData(page, model, number) {
    model.items = CITIES.filter((city, place) => (number >> place) & 1 || city === page.initial);
    await page.give(model.items.map((city) => ({ ...city })));
  },
  assignValue({ element }, model, number) {
    const shown = element.items.map(({ name }) => named(name));
    const city = shown[number % (shown.length + 1)];
    element.value = city?.id;
    // A text that stands for no choice is the reader's, and stays.
    if (city ?? model.city) choose(model, city);
  },
  async emptyByScript({ field, framework }, model) {
    if (framework) await framework.setText('');
    else field.value = '';
    choose(model, undefined);
  },
};

const runs = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.noBias(fc.nat(63))), {
  minLength: 24,
  maxLength: 24,
});

let reactUrl;

/** Each renders a controlled field into `holder`. */
const FRAMEWORKS = {
  async React(holder) {
    const source = `export { createElement, useState } from 'react';
      export { flushSync } from 'react-dom';
      export { createRoot } from 'react-dom/client';`;
    reactUrl ??= await serve(await executeServerCommand('bundle', source), {
      name: 'react.js',
      'content-type': 'text/javascript',
    });
    const { createElement, useState, flushSync, createRoot } = await import(reactUrl);
    const root = createRoot(holder);
    const framework = { stop: () => root.unmount() };
    function Field() {
      const [text, setText] = useState('');
      Object.assign(framework, { text, setText: (next) => flushSync(() => setText(next)) });
      return createElement('input', { id: 'q', value: text, onChange: ({ target }) => setText(target.value) });
    }
    flushSync(() => root.render(createElement(Field)));
    // React keeps the default text equal to its state, so a reset is the app's own job.
    holder.closest('form').addEventListener('reset', () => framework.setText(''));
    return framework;
  },
  async Vue(holder) {
    const { createApp, nextTick, reactive } = await import('vue/dist/vue.esm-browser.prod.js');
    const framework = reactive({ text: '' });
    const app = createApp({ setup: () => ({ framework }), template: '<input id="q" v-model="framework.text">' });
    app.mount(holder);
    return Object.assign(framework, { setText: (text) => ((framework.text = text), nextTick()), stop: app.unmount });
  },
};

async function start({ attributes, framework: name, isRemote }) {
  let items = CITIES;
  // The list warns that its field is missing, until the framework has rendered that.
  if (name) spy(console, 'warn', null);
  const read = async ({ filter = '' }) => ({ items: matching(items, filter), total: matching(items, filter).length });
  const page = await mountPicker(attributes, {
    control: name && '<label>City <span></span></label>',
    properties: isRemote ? { adapter: { read } } : { items },
  });
  const { element, form } = page;
  const framework = name && (await FRAMEWORKS[name](form.querySelector('span')));
  const field = form.querySelector('#q');
  await until(() => field.role && element.total);
  const answers = record(element, 'filter:change');
  return {
    ...page,
    field,
    framework,
    initial: CITIES.find(({ id }) => id === element.getAttribute('value')),
    give: (next) => (isRemote ? ((items = next), element.reload()) : (element.items = next)),
    async settled(model) {
      await frames(1);
      if (!isRemote || !isOpen(element)) return;
      // A changed text is asked for after a pause.
      const wanted = model.city ? '' : model.text;
      await until(
        () => (answers.at(-1)?.filter ?? '') === wanted && (isLoaded(element) || element.matches(':state(empty)')),
      );
    },
  };
}

async function run(variant, steps) {
  const page = await start(variant);
  const { element, field, form, framework } = page;
  const model = choose({ items: CITIES, isOpen: false }, page.initial);
  try {
    for (const [count, [name, number]] of steps.entries()) {
      field.focus();
      field.setSelectionRange(field.value.length, field.value.length);
      await STEPS[name](page, model, number);
      await page.settled(model);
      const id = model.city?.id;
      expect(
        {
          text: field.value,
          state: framework?.text ?? model.text,
          selected: element.selected,
          sent: new FormData(form).getAll('city'),
          isValid: field.validity.valid,
          isOpen: [isOpen(element), field.ariaExpanded],
          rows: model.isOpen && textsOf(element),
        },
        `after step ${count}, ${name}`,
      ).to.eql({
        text: model.text,
        state: model.text,
        selected: id ? [id] : [],
        sent: id ? [id] : [],
        isValid: !!id || !element.required,
        isOpen: [model.isOpen, `${model.isOpen}`],
        rows: model.isOpen && matching(model.items, id ? '' : model.text).map((city) => city.name),
      });
    }
  } finally {
    framework?.stop();
    form.remove();
  }
}

describe('the field, the selection and the form agree after any run', () => {
  const VARIANTS = [
    ['of a plain picker', 2, {}],
    ['with a default choice and auto-highlight', 2, { attributes: 'value="bern" auto-highlight required' }],
    ['with a field that React controls', 1, { framework: 'React', attributes: 'value="rome"' }],
    ['with a field that Vue controls', 1, { framework: 'Vue' }],
    ['with a remote source', 1, { isRemote: true }],
  ];
  for (const [place, [title, count, variant]] of VARIANTS.entries())
    holdsForAll(
      title,
      count,
      fc.asyncProperty(runs, (steps) => run(variant, steps)),
      place + 1,
    );
});
