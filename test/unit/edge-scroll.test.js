import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EdgeScroll } from '../../src/core/input/edge-scroll.ts';

const VIEW = { start: 0, end: 400 };
const LENGTH = 10_000 * 80;

/** How far a pointer that began at `from` and is held at `at` has scrolled after some milliseconds. */
function travel(from, at, duration, frame = 16) {
  const edges = new EdgeScroll(from);
  let distance = 0;
  for (let now = 0; now <= duration; now += frame) distance += edges.distanceFor(at, VIEW, LENGTH, now);
  return distance;
}

test('a drag scrolls only near an edge that it has moved toward', () => {
  assert.deepEqual([travel(100, 300, 1000), travel(390, 392, 1000), travel(2, 20, 1000)].map(Math.abs), [0, 0, 0]);
  assert.ok(travel(200, 380, 100) > 0 && travel(200, 20, 100) < 0);
});

test('it starts slowly, and at the very edge passes 10,000 rows in five seconds, also with slow frames', () => {
  assert.ok(travel(200, 395, 500) < VIEW.end);
  for (const frame of [8, 16, 50]) assert.ok(travel(200, 395, 5000, frame) > LENGTH);
});

test('further from the edge it keeps its speed', () => {
  assert.equal(Math.round(travel(200, 364, 8000) / travel(200, 364, 800)), 10);
});
