import { expect } from '@open-wc/testing';
import 'v-list/element';
import { click, press, still } from '../helpers/input.js';
import { makeItems, mount, pagedAdapter, record, virtualItems } from '../helpers/lists.js';
import { frames, until } from '../helpers/page.js';
import { rowAt, viewportOf } from '../helpers/view.js';

async function picker(attributes) {
  const markup = `<form><fieldset><label for="pick">Pick</label>
    <v-list id="pick" name="pick" style="height:200px" ${attributes}></v-list></fieldset><button>Send</button></form>`;
  const element = await mount(markup, { items: makeItems(500) });
  const { form } = element;
  const sent = [];
  form.onsubmit = (event) => (event.preventDefault(), sent.push(new FormData(form).getAll('pick')));
  return { element, form, sent, send: () => click(form.querySelector('button')) };
}

describe('in a form', () => {
  it('submits the selected ids, and is invalid while a required choice is missing', async () => {
    const { element, sent, send } = await picker('selection="multiple" required');
    expect([element.matches(':invalid'), element.validity.valueMissing]).to.eql([true, true]);
    element.form.noValidate = false;
    expect(element.form.checkValidity()).to.equal(false);
    await click(rowAt(element, 1));
    await click(rowAt(element, 3));
    await send();
    expect([sent, element.value, element.matches(':valid')]).to.eql([[['1', '3']], [1, 3], true]);
    element.setCustomValidity('Not those');
    await send();
    expect([sent.length, element.validationMessage]).to.eql([1, 'Not those']);
  });

  it('sends the index of a plain value and says so, or with item-key="." the value', async () => {
    for (const [key, value, settings] of [
      ['', '1', ['item-key']],
      ['item-key="."', 'Oslo', []],
    ]) {
      const markup = `<form><v-list name="city" selection="single" style="height:100px" ${key}></v-list></form>`;
      const element = await mount(markup, { items: ['Bern', 'Oslo'] });
      const warnings = record(element, 'list-warning');
      await click(rowAt(element, 1));
      await frames();
      expect([new FormData(element.form).get('city'), warnings.map(({ setting }) => setting)]).to.eql([
        value,
        settings,
      ]);
    }
  });

  it('resets to its value attribute', async () => {
    for (const [attributes, value] of [
      ['selection="single" value="4"', 4],
      ['value="4, 6" selection="multiple"', [4, 6]],
      ['selection="single"', ''],
    ]) {
      const { element, form } = await picker(attributes);
      expect(element.value).to.eql(value);
      element.value = 9;
      expect(element.selected).to.eql([9]);
      form.reset();
      expect([element.value, new FormData(form).getAll('pick')]).to.eql([
        value,
        [value].flat().filter(Boolean).map(String),
      ]);
    }
  });

  it('starts a range with Shift from nowhere after a reset', async () => {
    const { element, form } = await picker('selection="multiple" value="0"');
    for (const clicked of [[2], [2, 2]]) {
      form.reset();
      for (const index of clicked) await click(rowAt(element, index));
      form.reset();
      await click(rowAt(element, 5), 'Shift');
      expect(element.value).to.eql([0, 5]);
    }
  });

  it("fires input and change for the reader's changes alone", async () => {
    const { element, form } = await picker('selection="single"');
    const heard = [];
    for (const name of ['input', 'change'])
      form.addEventListener(name, ({ target }) => heard.push(`${name} ${target.value}`));
    element.select(7);
    await click(rowAt(element, 2));
    await click(rowAt(element, 2));
    await press('ArrowDown', ' ');
    expect(heard).to.eql(['input 2', 'change 2', 'input 3', 'change 3']);
  });

  it('is disabled by its attribute and by a fieldset', async () => {
    const { element, form } = await picker('selection="multiple" value="1"');
    for (const owner of [element, form.firstElementChild]) {
      owner.disabled = true;
      await frames();
      await click(rowAt(element, 2));
      await press(' ', 'Control+a');
      expect([element.value, new FormData(form).has('pick'), viewportOf(element).ariaDisabled]).to.eql([
        [1],
        false,
        'true',
      ]);
      // In WebKit, Space scrolls what was last clicked.
      await still(() => element.getScrollPosition());
      element.scrollToIndex(0);
      owner.disabled = false;
      await frames();
      expect([new FormData(form).get('pick'), viewportOf(element).tabIndex]).to.eql(['1', 0]);
    }
  });

  it('takes the focus from a click on its label', async () => {
    const { element } = await picker('selection="single"');
    await click(element.labels[0]);
    expect(element.shadowRoot.activeElement === viewportOf(element)).to.equal(true);
  });

  it('keeps a million selected items through a change of config without reading them', async () => {
    const source = virtualItems(1_000_000);
    const element = await mount(undefined, { items: source.items, selection: 'multiple' });
    element.selectAll();
    await Object.assign(element, { gap: 4, layout: 'grid' }).updateComplete;
    expect([element.getSelectionCount(), source.reads < 5000]).to.eql([1_000_000, true]);
  });

  it('gives the form a new value at once', async () => {
    const { element, form } = await picker('selection="single" required');
    element.value = 1;
    expect([new FormData(form).get('pick'), form.checkValidity()]).to.eql(['1', true]);
  });

  it('reads a value by the mode that follows it, and finds text ids by number', async () => {
    const element = await mount(undefined, { items: [{ id: '1' }, { id: '2' }] });
    element.setAttribute('value', '1,2');
    element.setAttribute('selection', 'multiple');
    expect(element.value).to.eql(['1', '2']);
    element.value = 2;
    expect(element.value).to.eql(['2']);
  });

  it('keeps a selection of unloaded rows when a framework gives its value back', async () => {
    const element = await mount(undefined, { adapter: pagedAdapter(1000), selection: 'multiple' });
    await until(() => element.total);
    element.selectAll();
    const { value } = element;
    element.scrollToIndex(500);
    await until(() => element.items.length > 50);
    element.value = [...value];
    expect(element.getSelectionCount()).to.equal(1000);
    element.value = [3];
    expect(element.getSelectionCount()).to.equal(1);
  });

  it('keeps a value that was given before its item came', async () => {
    const element = await mount('<v-list selection="single" value="7"></v-list>');
    await Object.assign(element, { items: makeItems(9) }).updateComplete;
    expect([element.value, rowAt(element, 7).ariaSelected]).to.eql([7, 'true']);
  });
});
