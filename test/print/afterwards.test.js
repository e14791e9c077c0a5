import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import 'v-list/element';
import { create, makeItems, mount, record } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';
import { upTo, whilePrinting } from '../helpers/print.js';
import { expectSound, hold, indexesOf, rowAt, rowsOf, textsOf } from '../helpers/view.js';

const marks = () => document.querySelectorAll('[data-vlist-print],[data-vlist-unclipped]').length;

describe('printing', () => {
  it('leaves the screen, the place, the focus, typed text and the selection as they were', async () => {
    const list = await mount('<v-list printable selection="multiple" style="width:400px;height:300px"></v-list>', {
      items: makeItems(400),
      template: (item) => html`<p style="margin:0;height:${item.size}px">${item.name}<input aria-label="Note" /></p>`,
    });
    list.scrollToIndex(200);
    list.select(201);
    await frames();
    const input = Object.assign(rowAt(list, 202).querySelector('input'), { value: 'typed' });
    input.focus({ preventScroll: true });
    input.setSelectionRange(1, 3);
    await frames();
    const [check, rows, sheets] = [hold(list), rowsOf(list), document.adoptedStyleSheets.length];
    const events = ['scroll', 'range:change', 'selection:change'].map((name) => record(list, name));
    whilePrinting(() => {
      expect(indexesOf(list)).to.eql(upTo(400));
      check();
    });
    await frames();
    check();
    expect(rowsOf(list).every((row, position) => row === rows[position])).to.equal(true);
    expect([document.activeElement === input, input.value, input.selectionEnd]).to.eql([true, 'typed', 3]);
    expect([list.getSelected(), events.flat(), marks()]).to.eql([[201], [], 0]);
    expect(document.adoptedStyleSheets).to.have.length(sheets);
  });

  it('follows edits that come meanwhile, and a list may end in the middle of it', async () => {
    const list = create('masonry', 'measured', { items: makeItems(200), print: true });
    list.scrollToIndex(100);
    await frames();
    const check = hold(list);
    whilePrinting(() => {
      list.removeItem(0);
      list.appendItems(makeItems(1, 200));
      expect(textsOf(list)).to.eql(upTo(200, 1).map((id) => `Item ${id}`));
    });
    check();
    expectSound(list);
    whilePrinting(() => {
      list.destroy();
      expect(marks()).to.equal(0);
    });
    expect(list.errors).to.eql([]);
  });

  it('has the latest properties, components and inner lists drawn with no microtask to wait for', async () => {
    customElements.define(
      'printed-name',
      class extends LitElement {
        render() {
          return this.title;
        }
      },
    );
    const list = await mount('<v-list printable item-height="30" style="height:100px"></v-list>', {
      template: (item) => html`<printed-name title=${item.name}></printed-name>`,
      detail: () => html`<v-list printable style="height:50px" .items=${makeItems(40, 100)}></v-list>`,
      openDetails: [59],
    });
    list.items = makeItems(60);
    whilePrinting(() => {
      const names = [...list.querySelectorAll('printed-name')].map(({ shadowRoot }) => shadowRoot.textContent);
      expect(names).to.eql(upTo(60).map((id) => `Item ${id}`));
      expect(indexesOf(list.querySelector('v-list'))).to.eql(upTo(40));
    });
    expect(marks()).to.equal(0);
  });

  it('is turned on and off by its attribute', async () => {
    const list = await mount('<v-list item-height="30" style="height:100px"></v-list>', { items: makeItems(50) });
    const printedCount = () => whilePrinting(() => rowsOf(list).length);
    const drawn = printedCount();
    for (const printable of [true, false]) {
      list.printable = printable;
      await list.updateComplete;
      expect(printedCount()).to.equal(printable ? 50 : drawn);
    }
    expect(drawn).to.be.below(20);
  });
});
