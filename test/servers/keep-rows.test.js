import { expect } from '@open-wc/testing';
import 'v-list/element';
import { adapterOf, create, makeItems, manualAdapter } from '../helpers/lists.js';
import { everyFrame, frames, until } from '../helpers/page.js';
import { expectAligned, expectSound, hold, isLoaded, rowAt, viewportOf } from '../helpers/view.js';
import { loaded, messagesOf, open, records, refusal, serveBy } from './reading.js';

async function goTo(element, index) {
  await until(() => (element.scrollToIndex(index), element.total > index + 25 && isLoaded(element)));
  await loaded(element);
}

describe('reload with keepRows', () => {
  for (const [title, src, answer] of [
    ['offsets', '/api?at={offset}', (all, { at }) => ({ items: all.slice(at, +at + 50), total: all.length })],
    ['numbers', '/api?at={page0}', (all, { at }) => ({ items: all.slice(at * 30, at * 30 + 30), total: all.length })],
    ['cursors', '/api?at={cursor}', (all, { at = 0 }) => ({ items: all.slice(+at, +at + 50), next: +at + 50 })],
    ['a whole file', '/api', (all) => all],
  ]) {
    it(`keeps each row in its place in every frame, and then has only new items, with ${title}`, async () => {
      let all = records(900);
      serveBy(async (query) => (await frames(1), answer(all, query)));
      const element = await open(src);
      await goTo(element, 140);
      const row = rowAt(element, 140);
      all = records(903, -2).map((item) => ({ ...item, name: `New ${item.id}` }));
      const isHeld = hold(element);
      await everyFrame(
        () => (isHeld(), expect(isLoaded(element)).to.equal(true)),
        () => element.reload({ keepRows: true }),
      );
      expect([rowAt(element, 143) === row, row.textContent]).to.eql([true, 'New 141']);
      await goTo(element, 0);
      expect([element.items.filter(({ name }) => !name.startsWith('New')), messagesOf(element)]).to.eql([[], []]);
      expectSound(element);
    });
  }

  it('leaves the rows and reports the cause when it fails', async () => {
    const fetches = serveBy(() => (fetches.length > 1 ? refusal(500) : { items: records(50), total: 50 }));
    const element = await open('/api?at={offset}');
    await loaded(element);
    await element.reload({ keepRows: true });
    expect([element.items, viewportOf(element).ariaBusy]).to.eql([records(50), null]);
    expect(messagesOf(element)[0]).to.include('500');
  });

  it('is busy, and gives way to a later reload', async () => {
    const adapter = manualAdapter(40);
    const element = await open(undefined, '', { adapter });
    await until(() => adapter.reads.length);
    await adapter.reads[0].answer();
    const first = element.reload({ keepRows: true });
    await frames();
    expect([element.items.length, viewportOf(element).ariaBusy]).to.eql([40, 'true']);
    const second = element.reload({ keepRows: true });
    await adapter.reads[2].answer({ items: makeItems(5, 200), total: 5 });
    await Promise.all([first, second]);
    await adapter.reads[1].answer({ items: makeItems(40, 100), total: 40 });
    expect([adapter.reads[1].signal.aborted, element.items]).to.eql([true, makeItems(5, 200)]);
  });

  it('works in a list from createList', async () => {
    const adapter = manualAdapter(500);
    const list = create('list', 'measured', { adapter });
    await adapter.reads[0].answer();
    list.scrollToIndex(10);
    const reloading = list.reload({ keepRows: true });
    await frames();
    expect(isLoaded(list)).to.equal(true);
    await adapter.reads.at(-1).answer({ items: makeItems(50, -2), total: 502 });
    await reloading;
    expectAligned(list, 12);
  });

  it('keeps a chat at its end', async () => {
    let newest = 500;
    const adapter = adapterOf(({ cursor = newest }) => ({
      items: makeItems(50, cursor - 50),
      cursor: `${cursor - 50}`,
    }));
    const element = await open(undefined, 'reverse', { adapter });
    await loaded(element);
    newest = 503;
    await element.reload({ keepRows: true });
    expect(element.items.at(-1).id).to.equal(502);
    expectAligned(element, element.total - 1, 'end');
  });
});
