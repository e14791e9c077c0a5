import fc from 'fast-check';
import { ATTRIBUTES, SURROUNDINGS } from './trial.js';

const share = fc.nat(999).map((value) => value / 1000);
const step = (name, ...values) => fc.tuple(fc.constant(name), ...values);
const attribute = fc.constantFrom(
  ...Object.entries(ATTRIBUTES).flatMap(([name, values]) => values.map((value) => [name, value])),
);

const COMMON = [
  step('scroll', fc.integer({ min: -300, max: 300 })),
  step('scroll', fc.integer({ min: -5000, max: 5000 })),
  step('jump', share, fc.constantFrom('start', 'start', 'center', 'end')),
  step('resize', fc.integer({ min: 200, max: 900 }), fc.integer({ min: 150, max: 600 })),
  step('attribute', attribute),
  step('above', fc.nat(500), fc.boolean()),
  step('hide'),
  step('move'),
  step('detach'),
  step('print'),
  step('lead', fc.constantFrom(0, 30, 170)),
];
const EDITS = [
  step('insert', share, fc.integer({ min: 1, max: 60 })),
  step('remove', share),
  step('grow', share, fc.integer({ min: 10, max: 96 })),
  step('filter', fc.integer({ min: 2, max: 9 })),
  step('rotate', share),
  step('swap', share),
  step('jumpToId', share),
  step('find', share),
];
const ANSWERS = [step('answer', share), step('answerAll'), step('fail', share)];
const PAGES = [...ANSWERS, step('reload')];

const sequence = (source, steps, counts = [0, 5, 60, 300, 1500, 1500, 20_000]) =>
  fc.record({
    surroundings: fc.constantFrom(...SURROUNDINGS),
    isPaged: fc.constant(source === 'pages'),
    isLinked: fc.constant(source === 'links'),
    count: fc.constantFrom(...counts),
    start: share,
    attributes: fc.array(attribute, { maxLength: 5 }),
    steps: fc.array(fc.oneof(...COMMON, ...steps), { minLength: 8, maxLength: 16 }),
  });

/** Random input for `play`: over items in memory, over pages, and over children that `next-from` goes on with. */
export const SEQUENCES = [
  sequence('memory', EDITS),
  sequence('pages', [...PAGES, ...PAGES]),
  sequence('links', [...ANSWERS, ...ANSWERS], [5, 100, 200]),
];
