import { expect } from '@open-wc/testing';
import { withSelection, withTable } from 'v-list';
import 'v-list/element';
import { click } from '../helpers/input.js';
import { build, makeItems, mount, record } from '../helpers/lists.js';
import { frames, spy, until } from '../helpers/page.js';
import { rowAt, viewportOf } from '../helpers/view.js';

const giving = (name, point, extension) => ({ name, setup: ({ extend }) => extend(point, extension) });
const messagesOf = (list) => list.errors.map(({ error }) => error.message);

describe('a feature that requires another', () => {
  const withFirst = { name: 'withFirst', requires: [withSelection({ mode: 'single', initial: [0] })], setup() {} };

  it('brings it along', () => {
    expect(build({}, withFirst).getSelected()).to.eql([0]);
  });

  it('leaves in place one that the list has', () => {
    expect(build({}, withSelection({ mode: 'multiple', initial: [4, 5] }), withFirst).getSelected()).to.eql([4, 5]);
  });
});

describe('a member with room for one value', () => {
  it('reports a second, and names both features', async () => {
    const list = build({}, giving('withTree', 'rows', { role: 'tree' }), giving('withMenu', 'rows', { role: 'menu' }));
    await frames();
    expect(messagesOf(list).join()).to.match(/withMenu and withTree both give rows\.role/);
  });

  it("lets a user's feature replace what a built-in one gave", async () => {
    const list = build({}, withTable({ columns: [{ key: 'name' }] }), giving('own', 'rows', { role: 'treegrid' }));
    await frames();
    expect([viewportOf(list).role, messagesOf(list)]).to.eql(['treegrid', []]);
  });

  for (const name of ['selectionHandler', 'chooser']) {
    it(`is taken under the name ${name}, and can be read under both`, async () => {
      const picks = [];
      const handler = { choose: (index) => picks.push(index) };
      let points;
      const reader = { name: 'reader', setup: (context) => ({ points } = context) };
      const list = build({}, giving('own', 'input', { [name]: handler }), reader);
      await click(rowAt(list, 2));
      expect([picks, points.input.chooser === handler, points.input.selectionHandler === handler]).to.eql([
        [2],
        true,
        true,
      ]);
    });
  }
});

describe('a warning', () => {
  it('is a list-warning with its setting, and reaches the console unless that is prevented', async () => {
    const logged = spy(console, 'warn', () => undefined);
    const element = await mount(undefined, { items: makeItems(5) });
    const heard = [];
    element.addEventListener('list-warning', ({ detail }) => heard.push(detail));
    element.sortBy = 'nmae';
    await until(() => heard.length);
    expect([heard[0].setting, logged.length]).to.eql(['sort-by', 1]);
    record(element, 'list-warning');
    element.sortBy = 'szie';
    await until(() => heard.length > 1);
    expect([/szie.*"size"/.test(heard[1].message), logged.length]).to.eql([true, 1]);
  });
});
