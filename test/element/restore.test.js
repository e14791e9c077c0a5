import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, mount, record } from '../helpers/lists.js';
import { frames, openPage, SCRIPTS, serve, until } from '../helpers/page.js';
import { expectAligned, holdTop, rowAt, viewportOf, visibleRows } from '../helpers/view.js';

const COUNT = 3000;
const listIn = (frame) => frame.contentDocument?.querySelector('v-list');

/** On a slow machine the first rows are drawn before the last have come. */
async function drawn(frame, old) {
  const isWhole = (element) => element?.total === COUNT && !element.matches(':state(loading-more)');
  await until(
    () => listIn(frame) !== old && isWhole(listIn(frame)) && listIn(frame).querySelector('.vlist-item[data-id]'),
  );
  await frames();
  return listIn(frame);
}

async function open(entry, attributes, script = '') {
  const src = await serve(JSON.stringify(makeItems(COUNT)));
  const key = `key-${src}`;
  return openPage(`<body style="margin:0"><script>const key = "${key}"; ${script}</script>
    <script type="module" src="${entry}"></script>
    <v-list restore-key="${key}" src="${src}" selection="multiple" ${attributes}>
      <template><div style="height:{{size}}px">{{name}}</div></template>
    </v-list>`);
}

for (const entry of SCRIPTS)
  describe(`restore-key, by ${entry},`, () => {
    for (const attributes of ['style="height:400px"', 'layout="masonry" style="height:400px"', 'scroller="page"']) {
      it(`survives a reload and Back, with ${attributes}`, async () => {
        const frame = await open(entry, attributes);
        let element = await drawn(frame);
        element.scrollToIndex(1700);
        (element.scroller === 'page' ? frame.contentWindow : viewportOf(element)).scrollBy(0, 17);
        element.select(1702);
        await frames();
        const [top] = visibleRows(element);
        const expectRestored = async () => {
          element = await drawn(frame, element);
          await until(() => frame.contentDocument.readyState === 'complete');
          await frames(5);
          expect(visibleRows(element)[0].id).to.equal(top.id);
          expect(visibleRows(element)[0].start).to.be.closeTo(top.start, 1);
          expect(rowAt(element, 1702).ariaSelected).to.equal('true');
        };

        frame.contentWindow.location.reload();
        await expectRestored();

        const away = await serve('<p id="away">', { name: 'away.html', 'content-type': 'text/html' });
        await new Promise((resolve) => Object.assign(frame, { onload: resolve }).contentWindow.location.assign(away));
        await frames();
        frame.contentWindow.history.back();
        await expectRestored();
      });
    }

    for (const [kind, script] of [
      ['holds rubbish', 'sessionStorage.setItem(key, "{rubbish")'],
      ['holds other JSON', `sessionStorage.setItem(key, '{"index":"x"}')`],
      ['is blocked', 'Object.defineProperty(window, "sessionStorage", { get() { throw new Error("blocked"); } })'],
    ]) {
      it(`costs nothing where the storage ${kind}`, async () => {
        const listen = 'window.faults = []; console.error = onerror = (fault) => faults.push(`${fault}`);';
        const frame = await open(entry, 'style="height:400px"', listen + script);
        const element = await drawn(frame);
        expectAligned(element, 0);
        element.scrollToIndex(90);
        element.select(90);
        const check = holdTop(element);
        await frames();
        check();
        expect([...frame.contentWindow.faults]).to.eql([]);
      });
    }
  });

describe('a snapshot with a long range of selected rows', () => {
  const items = makeItems(24_000);
  const isEven = ({ id }) => id % 2 === 0;

  async function restoredIn(properties) {
    const markup = '<v-list selection="multiple" item-height="20" style="height:100px"></v-list>';
    const first = await mount(markup, { items, filter: isEven });
    first.selectAll();
    const second = await mount(markup, { items, ...properties });
    const warnings = record(second, 'list-warning');
    second.addEventListener('list-warning', (event) => event.preventDefault());
    second.restoreScroll(JSON.parse(JSON.stringify(first.getScrollSnapshot())));
    await frames();
    const selected = second.getSelectedItems();
    return { even: selected.filter(isEven).length, all: selected.length, warnings: warnings.length };
  }

  it('selects the same rows under the same filter', async () => {
    expect(await restoredIn({ filter: isEven })).to.eql({ even: 12_000, all: 12_000, warnings: 0 });
  });

  it('selects no other rows without that filter, and says so', async () => {
    expect(await restoredIn({})).to.eql({ even: 0, all: 0, warnings: 1 });
  });
});
