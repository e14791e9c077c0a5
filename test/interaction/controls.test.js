import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { click, middleOf, moveMouse, press, still, touch, type } from '../helpers/input.js';
import { makeItems, mount, record } from '../helpers/lists.js';
import { add, frames, itInChromium, openPage, SCRIPTS, until } from '../helpers/page.js';
import { allIn, rowAt, viewportOf, visibleRows } from '../helpers/view.js';

const list = (attributes, children = '', properties = {}) =>
  mount(
    `<form><button type="button">Before</button><v-list aria-label="Items" style="width:400px;height:300px" item-height="30" ${attributes}>${children}</v-list><button type="button">After</button></form>`,
    { items: makeItems(2000), ...properties },
  );
const focused = () => (document.activeElement.localName === 'v-list' ? 'list' : document.activeElement.textContent);
const cursorOf = (element) => element.list.getSelectionState().focusedIndex;
const enter = (element) => (element.previousSibling.focus(), press('Tab'));
async function trail(...keys) {
  const stops = [];
  for (const key of keys) stops.push((await press(key), await frames(1), focused()));
  return stops;
}
const LINK = '<a href="#nowhere" tabindex="0">{{name}}</a>';

describe('a row with controls', () => {
  it('tells which control a click hit', async () => {
    const element = await list('', '<template><b>{{name}}</b> <button type="button"><i>Go</i></button></template>');
    const clicks = record(element, 'item-click');
    for (const selector of ['i', 'b']) await click(rowAt(element, 2).querySelector(selector));
    expect(clicks.map(({ control }) => control && control.localName)).to.eql(['button', null]);
  });

  it('asks for its context menu by pointer or key, with a point inside it', async () => {
    const element = await list('selection="single"');
    const menus = [];
    element.addEventListener('item-contextmenu', ({ detail: { index, x, y, event } }) => {
      event.preventDefault();
      menus.push([index, rowAt(element, index).contains(document.elementFromPoint(x, y))]);
    });
    await sendMouse({ type: 'click', button: 'right', position: middleOf(rowAt(element, 3)) });
    element.setCursor(900);
    element.scrollToIndex(0);
    viewportOf(element).dispatchEvent(
      new MouseEvent('contextmenu', { bubbles: true, composed: true, cancelable: true }),
    );
    expect(menus).to.eql([
      [3, true],
      [900, true],
    ]);
  });

  it('is selected by its data-select box alone, which Shift extends and the program updates', async () => {
    const element = await list(
      'selection="multiple"',
      '<template><input type="checkbox" data-select> <b>{{name}}</b></template>',
    );
    const checked = () => allIn(element, ':checked').map((box) => Number(box.parentNode.dataset.id));
    await click(rowAt(element, 1).firstChild);
    await click(rowAt(element, 3).firstChild, 'Shift');
    await click(rowAt(element, 5).querySelector('b'));
    expect([element.selected, checked(), cursorOf(element)]).to.eql([[1, 2, 3], [1, 2, 3], 5]);
    await click(rowAt(element, 2).firstChild);
    element.select(4);
    expect(checked()).to.eql([1, 3, 4]);
  });

  it('gets such a box from checkboxes, with one of three states in the header', async () => {
    const element = await list('layout="table" checkboxes');
    const all = element.shadowRoot.querySelector('input');
    const state = () => [all.checked, all.indeterminate, element.getSelectionCount()];
    await click(rowAt(element, 1).querySelector('input'));
    expect(state()).to.eql([false, true, 1]);
    await click(all);
    expect(state()).to.eql([true, false, 2000]);
    element.scrollToIndex(900);
    expect(allIn(element, 'input').every((box) => box.checked)).to.equal(true);
    await expectAccessible(element);
    await click(all);
    expect([state(), Object.keys(element.getColumnWidths())]).to.eql([
      [false, false, 0],
      ['id', 'name', 'size'],
    ]);
  });

  for (const [control, worked] of [
    ['input', 'selected'],
    ['button', 'openDetails'],
  ])
    it(`has the keys go on from a table's own ${control} that was clicked`, async () => {
      const element = await list('layout="table" checkboxes', '<template data-detail>More</template>');
      await click(rowAt(element, 1).querySelector(control));
      await press('ArrowDown', ' ');
      expect([cursorOf(element), element[worked]]).to.eql([2, [1, 2]]);
    });

  it('keeps a click on a button that lies under the track of the scrollbar', async () => {
    const element = await list(
      '',
      '<template><button type="button" style="float:right;width:24px;height:24px"></button></template>',
    );
    const clicks = record(element, 'item-click');
    const { right, top } = rowAt(element, 6).firstChild.getBoundingClientRect();
    await moveMouse(right - 4, top + 10);
    await frames();
    await sendMouse({ type: 'click', position: [Math.round(right - 4), Math.round(top + 10)] });
    expect([clicks[0]?.control.localName, element.getScrollPosition()]).to.eql(['button', 0]);
  });

  for (const fromEdge of [17, 5]) {
    itInChromium(`scrolls by a swipe ${fromEdge} px from the edge while the scrollbar shows`, async () => {
      const element = await list('');
      element.scrollToIndex(10);
      await frames();
      const { right, top } = element.getBoundingClientRect();
      await touch('touchStart', right - fromEdge, top + 250);
      for (const y of [220, 190, 150, 150, 150]) await touch('touchMove', right - fromEdge, top + y);
      await frames();
      expect(element.getScrollPosition()).to.be.within(360, 420);
      await touch('touchEnd');
      await still(() => element.getScrollPosition());
    });
  }
});

describe('the selection', () => {
  it('loses the ids that new data lacks with prune-selection, but not while it waits for any', async () => {
    const element = await list('selection="multiple" prune-selection value="1,7,99"', '', { items: undefined });
    expect(element.selected).to.eql(['1', '7', '99']);
    element.items = makeItems(10);
    await element.updateComplete;
    const changes = record(element, 'selection-change');
    element.setItems(makeItems(5));
    expect(changes.map(({ selected }) => selected)).to.eql([[1]]);
  });

  it('is where Tab puts the cursor, and setCursor leaves it alone', async () => {
    const element = await list('selection="single" value="500"');
    await enter(element);
    expect([cursorOf(element), visibleRows(element).some(({ index }) => index === 500)]).to.eql([500, true]);
    element.setCursor(40);
    expect([allIn(element, '.vlist-item--focused')[0].dataset.id, element.value]).to.eql(['40', 500]);
    element.setCursor(null);
    expect([cursorOf(element), viewportOf(element).ariaActiveDescendantElement]).to.eql([-1, null]);
  });
});

describe('an interactive list with a link in each row', () => {
  it("lets Tab reach only the cursor's row in a listbox", async () => {
    const element = await list('interactive', `<template>${LINK}</template>`);
    await enter(element);
    expect(await trail('ArrowDown', 'Tab', 'Tab', 'Shift+Tab', 'F2', 'Escape', 'Shift+Tab')).to.eql([
      'list',
      'Item 1',
      'After',
      'list',
      'Item 1',
      'list',
      'Before',
    ]);
  });

  it('is one Tab stop as a table, where Enter or F2 goes into a cell and Escape comes out', async () => {
    const element = await list(
      'layout="table" interactive',
      `<template data-column="id"></template><template data-column="name">${LINK}</template>`,
    );
    const activated = record(element, 'item-activate');
    await enter(element);
    expect(await trail('Tab', 'Shift+Tab', 'Enter', 'ArrowRight', 'Enter', 'Escape', 'ArrowDown', 'F2', 'F2')).to.eql([
      'After',
      'list',
      'list',
      'list',
      'Item 0',
      'list',
      'list',
      'Item 1',
      'list',
    ]);
    expect(activated.length).to.equal(1);
  });
});

describe('a group header with a heading and a button', () => {
  for (const [attributes, role] of [
    ['', 'listitem'],
    ['layout="table"', 'row'],
    ['layout="table" interactive', 'row'],
    ['interactive', 'presentation'],
  ]) {
    it(`has the role ${role}, passes axe and can be reached, with ${attributes}`, async () => {
      const header = '<template data-group><h3>{{group}}</h3><button type="button">Fold</button></template>';
      const element = await list(attributes, header, { groupBy: ({ id }) => `G${id >> 5}` });
      const [drawn] = allIn(element, '.vlist-group-header');
      expect([drawn.role, drawn.ariaHidden]).to.eql([role, role === 'presentation' ? 'true' : null]);
      await expectAccessible(element);
      await enter(element);
      for (let tries = 0; tries < 5 && focused() !== 'Fold'; tries++) await press('Tab');
      expect([focused(), drawn.ariaHidden]).to.eql(['Fold', null]);
    });
  }
});

describe('keys', () => {
  const send = (element, options) =>
    viewportOf(element).dispatchEvent(
      new KeyboardEvent('keydown', { bubbles: true, cancelable: true, composed: true, ...options }),
    );
  const COUNTRIES = [
    ['DE', 'Germany'],
    ['GR', 'Greece'],
    ['PL', 'Łódź'],
    ['CH', 'Switzerland'],
  ].map(([code, country]) => ({ code, country }));

  it('select all on a Cyrillic layout, and type ahead with Alt', async () => {
    const element = await list('selection="multiple"', '<template>{{country}}</template>', { items: COUNTRIES });
    send(element, { key: 'ф', code: 'KeyA', ctrlKey: true });
    send(element, { key: 'ł', code: 'KeyL', ctrlKey: true, altKey: true });
    expect([element.getSelectionCount(), cursorOf(element)]).to.eql([4, 2]);
  });

  it('type ahead by what the row shows, and are left to the page when they match nothing', async () => {
    const element = await list('selection="single"', '', { items: COUNTRIES, template: ({ country }) => country });
    await enter(element);
    await type('s');
    expect([cursorOf(element), send(element, { key: '/' })]).to.eql([3, true]);
  });
});

describe('the form control', () => {
  it('tells its form of name, required and disabled in the same task', async () => {
    const element = await list('selection="single" name="a" value="3"');
    const entries = () => [...new FormData(element.form)].join();
    element.name = 'b';
    expect(entries()).to.equal('b,3');
    element.disabled = true;
    expect(entries()).to.equal('');
    element.disabled = false;
    await element.updateComplete;
    element.value = null;
    element.required = true;
    expect(element.form.checkValidity()).to.equal(false);
  });

  it('is inert while disabled', async () => {
    const element = await list('selection="single" disabled');
    const heard = ['item-click', 'item-activate'].map((name) => record(element, name));
    await click(rowAt(element, 1));
    await click(rowAt(element, 1));
    await press('Enter');
    expect([heard.flat(), focused() === 'list']).to.eql([[], false]);
  });

  it('takes the focus with autofocus, also when its dialog opens', async () => {
    document.activeElement.blur();
    await list('interactive autofocus');
    expect(focused()).to.equal('list');
    const element = await mount('<dialog><button>First</button><v-list interactive autofocus></v-list></dialog>', {
      items: makeItems(9),
    });
    element.parentNode.showModal();
    await until(() => document.activeElement === element);
  });

  it('passes its description and its validity on to the listbox', async () => {
    const hint = add('<p id="hint">Pick one</p>');
    const element = await list('selection="single" aria-describedby="hint" aria-invalid="true"');
    const viewport = viewportOf(element);
    expect([viewport.ariaDescribedByElements[0] === hint, viewport.ariaInvalid]).to.eql([true, 'true']);
    element.ariaInvalid = null;
    await element.updateComplete;
    expect(viewport.ariaInvalid).to.equal(null);
  });

  for (const entry of SCRIPTS)
    it(`has its choice back after Back, and tells of it, by ${entry}`, async () => {
      const listener = `<script>addEventListener('selection-change', ({ detail }) => (window.told = detail.selected))</script>`;
      const script = `${listener}<script type="module" src="${entry}"></script>`;
      const frame = await openPage(
        `${script}<form><v-list selection="multiple" name="a" value="1" items='[{"id":1},{"id":2},{"id":"x"}]'></v-list></form>`,
      );
      const listIn = () => frame.contentDocument?.querySelector('v-list');
      const first = listIn();
      await first.updateComplete;
      first.setSelected([2, 'x']);
      await frames();
      await new Promise((resolve) => ((frame.onload = resolve), frame.contentWindow.location.assign('/demo/logo.svg')));
      frame.contentWindow.history.back();
      await until(() => listIn()?.total && listIn() !== first && `${listIn().selected}` === '2,x');
      await until(() => `${frame.contentWindow.told}` === '2,x');
    });
});
