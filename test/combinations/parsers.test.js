import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'v-list/element';
import { mount } from '../helpers/lists.js';
import { spy } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { allIn } from '../helpers/view.js';

const joined = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 14 }).map((some) => some.join(''));

/** Reads bytes as a `src`, and returns the items or the error. */
async function read(bytes) {
  const src = URL.createObjectURL(new Blob([bytes]));
  const element = await mount('<v-list item-height="20" style="height:50px"></v-list>', { src });
  await element.reload();
  await element.updateComplete;
  const { items, errors } = element;
  element.remove();
  URL.revokeObjectURL(src);
  return { src, items, errors };
}

describe('any src gives items or a clear error', () => {
  beforeEach(() => spy(console, 'warn', null));
  const values = fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 4 });
  holdsForAll(
    'and JSON comes back as it was',
    60,
    fc.asyncProperty(values, fc.nat(4), async (items, indent) => {
      const text = JSON.stringify(items, null, indent);
      expect(await read(text)).to.deep.include({ items: JSON.parse(text), errors: [] });
    }),
  );

  const damaged = fc.tuple(values, fc.nat(60), fc.string({ maxLength: 2 })).map(([items, place, text]) => {
    const json = JSON.stringify({ items }, null, 1);
    return json.slice(0, place) + text + json.slice(place + 1);
  });
  const pieces = joined('{', '}', '[', ']', '"a"', ':', ',', '1', 'null', '\n', '\r', '\ufeff', '\\', '"', '<', ';');
  holdsForAll(
    'for damaged JSON and for noise',
    200,
    fc.asyncProperty(fc.oneof(damaged, pieces, fc.uint8Array()), async (bytes) => {
      const { src, items, errors } = await read(bytes);
      expect(items).to.be.an('array');
      for (const { error } of errors) expect(error.message).to.include(`${src} could not be read: it `);
    }),
  );
});

describe('any template with any item', () => {
  const markup = joined(
    ...['<p>', '</p>', '<a href="', '<i style="color:', '<b data-if="', '<u data-for="', '<svg>', '<template ', '<td '],
    ...[
      '">',
      '"',
      ' onclick="',
      'data-if="a">',
      '{{',
      '}}',
      '[[',
      ']]',
      '{{a}}',
      '{{.}}',
      '{{b.a}}',
      'a',
      'b',
      '!',
      '.',
      ';',
    ],
  );
  const value = fc.oneof(
    fc.constantFrom('<img src=x onerror=ran()>', 'javascript:ran()', '{{a}}'),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const item = fc.oneof(value, fc.record({ a: value, b: fc.array(fc.record({ a: value }), { maxLength: 2 }) }));

  beforeEach(() => spy(console, 'warn', null));
  holdsForAll(
    'draws with no error, and makes no markup or code of the data',
    300,
    fc.asyncProperty(markup, fc.array(item, { minLength: 1, maxLength: 3 }), async (inside, items) => {
      const template = Object.assign(document.createElement('template'), { innerHTML: inside });
      const element = await mount('<v-list item-height="20" recycle></v-list>', { template, items });
      element.setItems(items.toReversed());
      const links = allIn(element, 'a[href]').map((link) => link.getAttribute('href'));
      const handlers = allIn(element, '[onclick]').map((node) => node.getAttribute('onclick'));
      expect([element.errors, allIn(element, 'img')]).to.eql([[], []]);
      expect([links.some((link) => link.startsWith('javascript:')), /ran/.test(handlers)]).to.eql([false, false]);
      element.remove();
    }),
  );
});
