import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { itInBrowser, serve } from '../support/browser.js';
import { dropRefusals, FEATURE_LISTS, FEATURE_STYLES, prepareFeatures, useFeatures } from '../support/features.js';
import { filesIn } from '../support/files.js';
import { INSTALLED } from '../support/paths.js';

const read = (path) => readFileSync(join(INSTALLED, path), 'utf8');
const readEntry = (entry) => JSON.parse(readFileSync(new URL(import.meta.resolve(entry)), 'utf8'));
const [element] = readEntry('v-list/custom-elements.json').modules[0].declarations;
const namesOf = (entries) => entries.map(({ name }) => name).sort();
const sorted = (names) => [...new Set(names)].sort();

/** The list sets these itself, to pass values between its own rules. */
const INTERNAL_CSS =
  /^--vlist-(row-tint|table-|print-|overhang|\w+-cover|inset$|edge-side$|resizer-width$|field-width$|room$)/;
/** What the platform and Lit call. */
const LIFECYCLE = /^constructor$|Callback$|^(createRenderRoot|updated)$/;

async function open(page, body = '') {
  await page.goto(
    serve('/page.html', `<!doctype html><script src="/node_modules/v-list/dist/v-list.iife.js"></script><body>${body}`),
  );
}

describe('the manifest', () => {
  it('describes everything in it', () => {
    const { attributes, members, events, slots, cssParts, cssStates, cssProperties } = element;
    const entries = [attributes, members, events, slots, cssParts, cssStates, cssProperties].flat();
    assert.deepEqual(namesOf(entries.filter(({ description }) => !description)), []);
  });

  itInBrowser('has the attributes that the element observes', async (page) => {
    await open(page);
    assert.deepEqual(namesOf(element.attributes), sorted(await page.evaluate('VList.VListElement.observedAttributes')));
  });

  itInBrowser('has the properties and methods that the element has and its types show, and no others', async (page) => {
    await open(page);
    const real = await page.evaluate(() => {
      const names = [];
      const ownerOf = Object.getPrototypeOf;
      // LitElement is the nearest class that has a render method.
      for (let owner = window.VList.VListElement.prototype; !Object.hasOwn(owner, 'render'); owner = ownerOf(owner)) {
        names.push(...Object.getOwnPropertyNames(owner));
      }
      return names;
    });
    const declarations = ['properties', 'v-list-element'].map((name) => read(`dist/element/${name}.d.ts`)).join('\n');
    const isShown = (name) => new RegExp(`^ {4}(get |set |readonly )?${name}[(:<]`, 'm').test(declarations);
    assert.deepEqual(namesOf(element.members), sorted(real.filter((name) => !LIFECYCLE.test(name) && isShown(name))));
  });

  it('has each event of the builder under both of its names, and those of a form control', () => {
    const body = ['core/engine', 'builder']
      .map(
        (folder) => /interface (?:Core|VList)Events<T>[^{]*\{$(.+?)^\}/ms.exec(read(`dist/${folder}/events.d.ts`))[1],
      )
      .join('');
    const names = [...body.matchAll(/^ {4}'?([\w:]+?)'?: /gm)].map(([, name]) => name);
    const secondNames = names.map((name) => (name.includes(':') ? name.replace(':', '-') : `list-${name}`));
    assert.deepEqual(namesOf(element.events), sorted([...names, ...secondNames, 'input', 'change']));
  });

  itInBrowser('has the slots, parts and states that a page with every feature shows', async (page, complaints) => {
    await page.evaluateOnNewDocument(() => {
      const { add } = CustomStateSet.prototype;
      window.states = [];
      CustomStateSet.prototype.add = function (name) {
        window.states.push(name);
        return add.call(this, name);
      };
    });
    await prepareFeatures(page);
    await open(page, `<style>${FEATURE_STYLES}</style>${FEATURE_LISTS}`);
    const [parts, slots] = [[], []];
    await useFeatures(page, async () => {
      // Further words in a part's name tell its state.
      parts.push(
        ...(await page.$$eval(':is(v-list, .vlist-item) >>> [part]', (all) => all.map(({ part }) => part[0]))),
      );
      // Only the list itself fills the slot of the rows.
      slots.push(
        ...(await page.$$eval('v-list >>> slot[name]:not([name=rows])', (all) => all.map(({ name }) => name))),
      );
    });
    assert.deepEqual(namesOf(element.cssParts), sorted(parts));
    assert.deepEqual(namesOf(element.slots), sorted(slots));
    assert.deepEqual(namesOf(element.cssStates), sorted(await page.evaluate('states')));
    dropRefusals(complaints);
  });

  it('has the custom properties that the styles read', () => {
    const code = filesIn(INSTALLED)
      .filter((path) => /\.(js|css)$/.test(path))
      .map(read)
      .join('\n');
    const used = [...code.matchAll(/var\(\s*(--vlist-[a-z-]+)/g)].map(([, name]) => name);
    assert.deepEqual(namesOf(element.cssProperties), sorted(used.filter((name) => !INTERNAL_CSS.test(name))));
  });
});

describe("VS Code's custom data", () => {
  it('has the tag, its attributes and the words that they take', () => {
    const [{ name, attributes }] = readEntry('v-list/vscode.html-custom-data.json').tags;
    const wordsOf = (attribute) => namesOf(attributes.find((each) => each.name === attribute).values);
    assert.equal(name, 'v-list');
    assert.deepEqual(namesOf(attributes), namesOf(element.attributes));
    assert.deepEqual(wordsOf('layout'), ['grid', 'list', 'masonry', 'table']);
    assert.deepEqual(wordsOf('selection'), ['multiple', 'none', 'single']);
    assert.deepEqual(wordsOf('item-height'), []);
  });

  it('has the custom properties', () => {
    assert.deepEqual(
      namesOf(readEntry('v-list/vscode.css-custom-data.json').properties),
      namesOf(element.cssProperties),
    );
  });
});
