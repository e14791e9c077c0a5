import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, manualAdapter, mount, pagedAdapter, record, sized, virtualItems } from '../helpers/lists.js';
import { everyFrame, frames, serve, spy, until } from '../helpers/page.js';
import { allIn, expectAligned, expectSound, hold, isLoaded, rowsOf, textsOf } from '../helpers/view.js';

const list = (attributes = '', inside = '', properties) =>
  mount(`<v-list style="height:400px" ${attributes}>${inside}</v-list>`, properties);
const stateOf = (element) => ['loading', 'empty', 'error'].find((name) => element.matches(`:state(${name})`));
const shownSlots = (element) =>
  [...element.shadowRoot.querySelectorAll('[part=status]:not([hidden]) slot')].filter(
    (slot) => getComputedStyle(slot).display !== 'none',
  );

async function fromFile(body, headers, attributes = '') {
  const element = await list(`src="${await serve(body, headers)}" ${attributes}`);
  await until(() => stateOf(element) !== 'loading');
  await element.updateComplete;
  return element;
}

describe('data', () => {
  it('comes from the adapter, else items, else src, else a JSON script', async () => {
    const element = await list(
      `src="${await serve('["src"]')}"`,
      '<script type="application/json">["script"]</script>',
      {
        adapter: pagedAdapter(1),
        items: ['items'],
      },
    );
    for (const [text, property] of [
      ['Item 0', 'adapter'],
      ['items', 'items'],
      ['src', 'src'],
      ['script', 'gap'],
    ]) {
      await until(() => textsOf(element).join() === text, text);
      element[property] = null;
    }
    expect(element.errors).to.eql([]);
  });

  it('may be a JSON attribute', async () => {
    expect(textsOf(await list(`items='["a", {"name": "b"}]'`))).to.eql(['a', 'b']);
  });

  it('is not undone by assigning the same array again', async () => {
    const items = Object.freeze(makeItems(3));
    const element = await list('', '', { items });
    element.appendItems(makeItems(1, 3));
    await Object.assign(element, { items, gap: 2 }).updateComplete;
    expect(element.items.length).to.equal(4);
    element.setItems(items);
    expect(element.items).to.eql(items);
  });

  it('stays when something that is no array is assigned', async () => {
    const element = await list('', '', { items: makeItems(3) });
    await Object.assign(element, { items: { length: 1 } }).updateComplete;
    expect(element.total).to.equal(3);
    expect(element.errors[0].error.message).to.include('items must be an array');
  });

  it('can lose forty rows above the view in a new array with no frame moving', async () => {
    const items = makeItems(1000);
    const element = await list('', '', { items, template: sized });
    element.scrollToIndex(500);
    await everyFrame(hold(element), () => (element.items = items.slice(40).map((item) => ({ ...item }))));
    expectSound(element);
  });

  for (const attributes of ['', 'item-height="30"', 'layout="grid"', 'layout="masonry"']) {
    it(`of a million items is not walked at the start, with ${attributes || 'no attribute'}`, async () => {
      const source = virtualItems(1_000_000);
      const warnings = spy(console, 'warn');
      const element = await list(attributes, '<template>{{name}}</template>', { items: source.items });
      element.scrollToIndex(777_777);
      expectAligned(element, 777_777);
      expect(source.reads).to.be.below(5000);
      expect(warnings).to.eql([]);
    });
  }

  it('gives a table the columns of each new source, whatever its items refer to', async () => {
    const cyclic = { id: 1, city: 'Oslo', parent: {} };
    cyclic.parent.children = [cyclic];
    const element = await list('layout="table"');
    for (const [change, keys] of [
      [{ adapter: pagedAdapter(9) }, 'id,name,size'],
      [{ adapter: pagedAdapter(1, () => cyclic) }, 'id,city,parent'],
      [{ adapter: null, src: await serve('[{"id":1,"city":"Oslo"}]') }, 'id,city'],
    ]) {
      Object.assign(element, change);
      await until(() => isLoaded(element) && Object.keys(element.getColumnWidths()).join() === keys, keys);
    }
    expect(element.errors).to.eql([]);
  });

  it('leaves the page where it is when a list out of view gets other data', async () => {
    const markup =
      '<div><p style="height:2000px"></p><v-list scroller="page"></v-list><p style="height:2000px"></p></div>';
    const element = await mount(markup, { adapter: pagedAdapter(90) });
    await element.reload();
    await Object.assign(element, { adapter: pagedAdapter(90) }).updateComplete;
    await frames();
    expect(scrollY).to.equal(0);
  });

  it('is grouped again by refresh', async () => {
    let size = 2;
    const element = await list('', '', { items: makeItems(4), groupBy: (item) => item.id % size });
    size = 3;
    element.refresh();
    expect([textsOf(element, '.vlist-group-header').join(), element.items.map(({ id }) => id).join()]).to.eql([
      '0,1,2',
      '0,3,1,2',
    ]);
  });

  it('is known by item-key', async () => {
    const element = await list('item-key="user.login"', '', { items: [{ user: { login: 'a' } }] });
    expect([rowsOf(element)[0].dataset.id, element.getIndexById('a')]).to.eql(['a', 0]);
  });

  it('keeps its pages for a new adapter with the same key, and only then', async () => {
    const [first, same, other] = ['a', 'a', 'b'].map((key) => ({ ...pagedAdapter(900), key }));
    const element = await list('item-height="40"', '', { adapter: first });
    element.scrollToIndex(510);
    await until(() => isLoaded(element));
    await Object.assign(element, { adapter: same, layout: 'grid', columns: 1 }).updateComplete;
    await frames();
    expectAligned(element, 510);
    expect(same.reads).to.eql([]);
    await Object.assign(element, { adapter: other }).updateComplete;
    await until(() => isLoaded(element));
    expectAligned(element, 0);
  });
});

describe('its own children', () => {
  const figures = (count, first = 0) =>
    makeItems(count, first)
      .map(({ id, name }) => `<figure id="f${id}" style="margin:0;height:50px">${name}</figure>`)
      .join('\n');

  it('become the items, but for templates, scripts and slotted ones', async () => {
    const element = await list(
      '',
      `${figures(500)}<p slot="empty">None</p><script></script><template data-group></template>`,
    );
    expect([element.total, element.getIndexById('f300')]).to.eql([500, 300]);
    expect(allIn(element, 'figure').filter((figure) => figure.offsetHeight).length).to.be.within(8, 20);
    element.scrollToIndex(300);
    expectAligned(element, 300);
    expect(element.querySelector('#f300') === element.items[300]).to.equal(true);
  });

  it('keep edits when more arrive, at either end, and go with innerHTML', async () => {
    const element = await list('', figures(3));
    element.removeItem('f1');
    element.updateItem(0, { textContent: 'Changed' });
    element.insertAdjacentHTML('afterbegin', figures(1, 8));
    element.insertAdjacentHTML('beforeend', figures(1, 9));
    await frames();
    expect(textsOf(element)).to.eql(['Item 8', 'Changed', 'Item 2', 'Item 9']);
    for (const count of [1, 0]) {
      element.innerHTML = figures(count);
      await frames();
      expect([element.total, element.errors]).to.eql([count, []]);
    }
  });

  it('may arrive later, and be replaced', async () => {
    const element = await list();
    expect(element.childNodes.length).to.equal(0);
    for (const first of [0, 3]) {
      element.insertAdjacentHTML('beforeend', figures(3, first));
      await frames();
      expect(textsOf(element).length).to.equal(first + 3);
    }
    element.innerHTML = figures(2, 70);
    await frames();
    expect(textsOf(element)).to.eql(['Item 70', 'Item 71']);
  });
});

describe('the loading, empty and error slots', () => {
  it('follow an adapter, with the states of the same names', async () => {
    const adapter = manualAdapter(0);
    const element = await list('', '<p slot="error">Mine</p>', { adapter, words: { empty: 'Rien' } });
    const shown = () => [stateOf(element), ...shownSlots(element).map((slot) => slot.name)];
    expect(shown()).to.eql(['loading', 'loading']);
    adapter.reads[0].reject(Object.assign(new Error('down'), { retryAfter: Infinity }));
    await frames();
    expect(shown()).to.eql(['error', 'error']);
    expect(element.firstChild.offsetHeight).to.be.above(0);
    element.retry();
    await adapter.reads[1].answer();
    expect(shown()).to.eql(['empty', 'empty']);
    expect(shownSlots(element)[0].textContent).to.equal('Rien');
    element.appendItems(makeItems(1));
    expect(shown()).to.eql([undefined]);
  });

  it('follow items, also through the list itself', async () => {
    const element = await list('', '', { items: makeItems(1) });
    element.list.removeItem(0);
    expect(stateOf(element)).to.equal('empty');
    element.list.appendItems(makeItems(1));
    await frames();
    expect([stateOf(element), rowsOf(element).length]).to.eql([undefined, 1]);
  });
});

describe('src', () => {
  const NAMES = ['Zoë', 'it’s €5'];
  const JSON_TEXT = JSON.stringify(NAMES.map((name) => ({ name })), null, 2); // prettier-ignore
  const LINES = NAMES.map((name) => JSON.stringify({ name })).join('\n');
  const utf16 = (text, isLittle) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    [...text].forEach((letter, place) => view.setUint16(place * 2, letter.charCodeAt(0), isLittle));
    return view;
  };
  const windows1252 = (text) =>
    Uint8Array.from(text, (letter) => ({ '’': 0x92, '€': 0x80 })[letter] ?? letter.charCodeAt(0));
  const FORMS = {
    'UTF-8': (text) => text,
    'UTF-8 with a mark': (text) => `\ufeff${text}`,
    'UTF-16 LE with a mark': (text) => utf16(`\ufeff${text}`, true),
    'UTF-16 BE with a mark': (text) => utf16(`\ufeff${text}`, false),
    'UTF-16 with no mark': (text) => utf16(text, true),
    'Windows-1252': windows1252,
    'CRLF and blank lines': (text) => `\r\n${text.replaceAll('\n', '\r\n\r\n')}\r\n \r\n`,
  };

  for (const [form, encode] of Object.entries(FORMS)) {
    it(`reads JSON and JSON Lines saved as ${form}`, async () => {
      for (const text of [JSON_TEXT, LINES]) {
        const element = await fromFile(encode(text), { 'content-type': 'text/html; charset=utf-8' });
        expect(textsOf(element)).to.eql(NAMES);
      }
    });
  }

  it('loses one character to a stray byte in UTF-8, and keeps a replacement character', async () => {
    expect(textsOf(await fromFile(new Blob(['["Zoë Café", "a', Uint8Array.of(0x92), '"]'])))).to.eql([
      'Zoë Café',
      'a\ufffd',
    ]);
    expect(textsOf(await fromFile('["\ufffd"]'))).to.eql(['\ufffd']);
  });

  it("reads Python's NaN and Infinity as null", async () => {
    const lines = ['{"name": "\\" NaN", "a": NaN}', '{"name": "x", "a": -Infinity}'];
    for (const text of [`[${lines}]`, lines.join('\n')]) {
      expect((await fromFile(text)).items).to.eql([
        { name: '" NaN', a: null },
        { name: 'x', a: null },
      ]);
    }
  });

  it('finds a wrapped array, or takes the one at items-path', async () => {
    expect(textsOf(await fromFile(`{"tags":["x"],"data":{"rows":${JSON_TEXT}}}`))).to.eql(NAMES);
    expect(textsOf(await fromFile(`{"a":[{}],"b":{"c":${JSON_TEXT}}}`, {}, 'items-path="b.c"'))).to.eql(NAMES);
    expect(textsOf(await fromFile('{"name":"one"}\n', { name: 'one.jsonl' }))).to.eql(['one']);
    expect(stateOf(await fromFile('{"results":[],"fields":["a"]}'))).to.equal('empty');
    expect(stateOf(await fromFile('[]'))).to.equal('empty');
  });

  for (const [kind, body, cause, headers] of [
    ['an HTTP error', '[]', '404', { status: 404 }],
    ['an HTML page', '<!doctype html><b>Sign in</b>', 'HTML'],
    ['broken CSV', 'name,age\n"Ada,36', 'line 2'],
    ['an empty file', ' \n', 'empty'],
    ['broken JSON', '[\n{"a":1},\n{"a":2,,}\n]', 'line 3'],
    ['several arrays', '{"films":[{}],"books":[{}]}', '"films", "books"'],
    ['no array', '{"a":1}', 'no array'],
  ]) {
    it(`names the URL and the cause for ${kind}`, async () => {
      const element = await fromFile(body, headers);
      expect([stateOf(element), element.errors.length, element.errors[0].context]).to.eql(['error', 1, 'src']);
      expect(element.errors[0].error.message).to.include(element.src).and.include(cause);
      expect(shownSlots(element)[0].textContent).to.equal('The items could not be loaded.');
    });
  }

  it('refuses a response past the limit before it has all come', async () => {
    const element = await list('src="/files/huge"');
    await until(() => element.errors.length, 'the error', 80_000);
    expect(element.errors[0].error.message).to.include('256 MB');
    expect(Number(await (await fetch('/files/huge-sent')).text())).to.be.within(256, 350);
  }).timeout(90_000);

  it('reports a broken JSON script with its line', async () => {
    const element = await list('', '<script type="application/json">[1,\n2,,]</script>');
    await frames();
    expect(stateOf(element)).to.equal('error');
    expect(element.errors.map(({ error }) => error.message).join()).to.include('line 2');
  });

  it('never shows an answer for an earlier src, and aborts on removal', async () => {
    const [slow, quick] = [await serve(`["slow"${'\f '.repeat(10)}]`), await serve('["quick"]')];
    const fetches = spy(window, 'fetch');
    const element = await list(`src="${slow}"`);
    element.src = quick;
    await until(() => element.total);
    expect([textsOf(element), fetches[0][1].signal.aborted]).to.eql([['quick'], true]);
    await Object.assign(element, { src: slow }).updateComplete;
    element.remove();
    await frames();
    expect([fetches.length, fetches[2][1].signal.aborted, element.errors]).to.eql([3, true, []]);
  });

  it('tells of its read, and takes a sort, a width and edits that came before it', async () => {
    const src = await serve(JSON.stringify(makeItems(3)));
    const element = await list('layout="table"');
    const [starts, ends] = ['load-start', 'load-end'].map((name) => record(element, name));
    element.src = src;
    element.setSort('id', 'desc');
    element.resizeColumn('name', 123);
    element.appendItems(makeItems(1, 7));
    await until(() => ends.length);
    expect([starts.length, ends[0].total, element.getColumnWidths().name]).to.eql([1, 3, 123]);
    expect(element.items.map(({ id }) => id)).to.eql([7, 2, 1, 0]);
    await element.reload({ skipInitialLoad: true });
    expect(stateOf(element)).to.equal('empty');
  });

  it('comes back with its own selection when restore-key changes with it', async () => {
    const [one, other] = await Promise.all([1, 2].map(() => serve(JSON.stringify(makeItems(90)))));
    const element = await list('selection="multiple"');
    const show = (src) => (Object.assign(element, { src, restoreKey: src }), until(() => element.total));
    await show(one);
    element.select(4);
    await show(other);
    expect(element.selected).to.eql([]);
    await show(one);
    expect(element.selected).to.eql([4]);
  });

  it('is read once through other changes, and again by reload', async () => {
    const url = await serve(JSON.stringify(makeItems(900)));
    const fetches = spy(window, 'fetch');
    const element = await list(`src="${url}" item-height="40"`);
    element.scrollToIndex(600);
    await Object.assign(element, { layout: 'grid', columns: 2 }).updateComplete;
    await until(() => element.total);
    expectAligned(element, 600);
    expect(fetches.length).to.equal(1);
    await element.reload();
    expectAligned(element, 600);
    expect(fetches.length).to.equal(2);
  });
});
