import assert from 'node:assert/strict';
import { it } from 'node:test';
import { getChromium, waysFor } from './get-chromium.mjs';

const DEBIAN = { osRelease: 'NAME="Debian GNU/Linux"\nID=debian\n', hasApt: true, isRoot: false, canSudo: false };
const ALL = ['installWithApt', 'unpackWithApt', 'fetchFromNpm'];

for (const [title, machine, expected] of [
  ['root on Debian', { isRoot: true }, ALL],
  ['a user with sudo on Debian', { canSudo: true }, ALL],
  ['root on a system made from Debian', { isRoot: true, osRelease: 'ID=kali\nID_LIKE=debian\n' }, ALL],
  ['a user with no rights on Debian', {}, ['unpackWithApt', 'fetchFromNpm']],
  ['root without apt-get', { isRoot: true, hasApt: false }, ['fetchFromNpm']],
  ['root on Ubuntu', { isRoot: true, osRelease: 'ID=ubuntu\nID_LIKE=debian\n' }, ['fetchFromNpm']],
  ['root on Fedora', { isRoot: true, osRelease: 'ID=fedora\n' }, ['fetchFromNpm']],
]) {
  it(`${title} tries ${expected.join(', ')}`, () => {
    const names = waysFor({ ...DEBIAN, ...machine }).map(({ get }) => get.name);
    assert.deepEqual(names, expected);
  });
}

it('announces each way, and stops at the first that works', async ({ mock }) => {
  const warn = mock.method(console, 'warn', () => undefined);
  const failing = { notice: 'First.', get: () => Promise.reject(new Error('No network.')) };
  const working = (notice) => ({ notice, get: () => notice });
  assert.equal(await getChromium(DEBIAN, [failing, working('Second.'), working('Third.')]), 'Second.');
  assert.match(warn.mock.calls.map((call) => call.arguments).join(' '), /First\. No network\. .*Second\.$/);
  await assert.rejects(getChromium(DEBIAN, [failing]), /set CHROME_PATH/);
});
