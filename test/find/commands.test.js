import { expect } from '@open-wc/testing';
import { withSelection } from 'v-list';
import { press } from '../helpers/input.js';
import { build } from '../helpers/lists.js';
import { viewportOf } from '../helpers/view.js';

const giving = (name, input) => ({ name, setup: ({ extend }) => extend('input', input) });

describe('commands', () => {
  it('of several features run in turn until one takes the key, beside select-all', async () => {
    const calls = [];
    const command = (name, takes) => ({ key: 'y', run: () => (calls.push(name), takes) });
    const features = [command('a', false), command('b', true), command('c', true)].map((each, position) =>
      giving(`feature ${position}`, { commands: [each] }),
    );
    const list = build({}, withSelection({ mode: 'multiple' }), ...features);
    viewportOf(list).focus();
    await press('y', 'Control+y', 'Control+a');
    expect([calls, list.getSelected().length, list.errors]).to.eql([['a', 'b'], 1000, []]);
  });

  it('leave a field in a row its keys unless they ask for them, also in a list with no cursor', async () => {
    const calls = [];
    const run = ({ key }) => !!calls.push(key);
    const commands = [
      { key: 'y', run },
      { key: 'm', run, inControls: true },
    ];
    const list = build({ interactive: false, item: { template: () => '<input>' } }, giving('keys', { commands }));
    viewportOf(list).querySelector('input').focus();
    await press('Control+y', 'Control+m');
    viewportOf(list).focus();
    await press('Control+y');
    expect(calls).to.eql(['m', 'y']);
  });

  it("still reach a selection handler's onCommand", async () => {
    const calls = [];
    const selectionHandler = { choose() {}, onCommand: ({ key }) => key === 'y' && !!calls.push(key) };
    viewportOf(build({}, giving('old', { selectionHandler }))).focus();
    await press('Control+y');
    expect(calls).to.eql(['y']);
  });
});
