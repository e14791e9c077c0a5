import { expect } from '@open-wc/testing';
import { type } from '../helpers/input.js';
import { frames, isFirefox, openPage, until } from '../helpers/page.js';
import { textsOf } from '../helpers/view.js';

const CITIES = ['Bern CH', 'Berlin DE', 'Bergen NO', 'Oslo NO'].map((text) => {
  const [name, country] = text.split(' ');
  return { id: name.toLowerCase(), name, country };
});
const SCRIPT = '<script type="module" src="/dist/auto/v-list.js"></script>';

/** Reloads, and gives the list once the page has had time to restore its controls. */
async function reload(frame) {
  await new Promise((resolve) => Object.assign(frame, { onload: resolve }).contentWindow.location.reload());
  const element = frame.contentDocument.querySelector('v-list');
  await until(() => element.allItems?.length);
  await frames(5);
  return element;
}

// Firefox gives controls their values back on a reload. Other browsers do so only on Back.
describe('after a reload, whatever the browser restores,', () => {
  it('the rows are those that the controls ask for', async () => {
    const frame = await openPage(`${SCRIPT}<form id="controls"><input type="search" name="q">
      <select name="country"><option value="">Any<option>NO</select></form>
      <v-list filter-from="controls" items='${JSON.stringify(CITIES)}'></v-list>`);
    const controls = () => frame.contentDocument.forms[0].elements;
    const total = () => frame.contentDocument.querySelector('v-list').total;
    await until(() => total() === 4);
    controls().q.focus();
    await type('ber');
    controls().country.focus();
    await type('n');
    await until(() => total() === 1);

    const element = await reload(frame);
    const { q, country } = controls();
    if (isFirefox) expect([q.value, country.value]).to.eql(['ber', 'NO']);
    const asked = CITIES.filter((city) => city.id.includes(q.value) && city.country.includes(country.value));
    expect(textsOf(element)).to.eql(asked.map(({ name }) => name));
  });

  it("a picker's field shows what its form sends", async () => {
    const frame = await openPage(`${SCRIPT}<form><input id="city">
      <v-list popover filter-from="city" selection="single" name="city" value="bern" items='${JSON.stringify(CITIES)}'></v-list></form>`);
    const field = () => frame.contentDocument.getElementById('city');
    await until(() => field().value === 'Bern');
    field().focus();
    field().select();
    await type('Oslo');
    field().blur();
    const sent = () => new FormData(field().form).get('city');
    await until(() => sent() === 'oslo');

    await reload(frame);
    expect([field().value, sent()]).to.be.deep.oneOf([
      ['Oslo', 'oslo'],
      ['Bern', 'bern'],
    ]);
  });
});
