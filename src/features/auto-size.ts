import type { VListItem } from '../engine/config.js';
import type { Engine } from '../engine/engine.js';
import type { VListFeature } from '../engine/feature.js';
import type { Box } from '../layout/layout.js';
import { measureSlot } from '../render/measuring.js';
import type { Row } from '../render/row.js';

/** Milliseconds for which a row of no size is taken to be waiting for a framework to fill it. */
const FILL_TIME = 200;

/** Frameworks and custom elements draw a moment after they are asked to. */
function mayFillLater<T>({ element, config }: Row<T>): boolean {
  if (config.renderRow && !element.firstElementChild) return true;
  return [...element.querySelectorAll('*')].some((child) => child.localName.includes('-'));
}

function createMeasurer<T>(engine: Engine<T>): () => boolean {
  const { geometry, frame, renderer, watcher, config } = engine;
  const emptySince = new WeakMap<Row<T>, number>();

  const sizeOf = ({ index }: Box): number | undefined => {
    const row = renderer.rows.get(index);
    if (!row?.isLoaded) return undefined;
    const size =
      (emptySince.has(row) ? row.measured || undefined : row.measured) ?? measureSlot(row, watcher, config.horizontal);
    if (size) return size;
    // Rows of no size would bring on all the others, and with them a request for every picture.
    if ([...row.element.querySelectorAll('img')].some((image) => !image.complete)) return undefined;
    if (!mayFillLater(row)) return size;
    if (!emptySince.has(row)) emptySince.set(row, performance.now());
    if (performance.now() - (emptySince.get(row) as number) > FILL_TIME) return size;
    frame.followUp();
    return undefined;
  };

  return () => {
    if (!geometry.isMeasured) return false;
    const { sizes, layout, lanes } = geometry;
    const boxes = frame.boxes.filter((box) => box.section === undefined);
    let hasChanged = false;
    for (let place = 0; place < boxes.length;) {
      const { index } = boxes[place] as Box;
      const last = (lanes > 1 && layout.band?.(index)?.end) || index;
      const cells = boxes.slice(place, (place += last - index + 1));
      const size = Math.max(...cells.map((cell) => sizeOf(cell) ?? -1));
      for (const cell of size < 0 ? [] : cells) {
        if (!sizes.set(cell.index, size)) continue;
        layout.resized?.(cell.index);
        hasChanged = true;
      }
    }

    // Once the reader has moved, a better estimate is not worth shifting the position of everything.
    const mean = hasChanged && geometry.isLearning ? sizes.mean : 0;
    if (mean > 0) {
      sizes.estimate = Math.max(1, mean);
      geometry.invalidate();
    }
    return hasChanged;
  };
}

/** Measures rows, and keeps following their size. A known size wins over it. */
export function withAutoSize<T = VListItem>(): VListFeature<T> {
  return {
    name: 'withAutoSize',
    // Late, so that rows are measured after whatever else shapes them.
    priority: 80,
    setup({ engine }) {
      const { parts, geometry, place, watcher } = engine;
      const measure = createMeasurer(engine);
      let moves: number | undefined;
      parts.canMeasure = true;
      parts.measurers.push(() => {
        if (moves !== undefined && moves !== place.moves && geometry.sizes.mean > 0) geometry.isLearning = false;
        return measure();
      });
      parts.frameHandlers.push(
        () => (moves = geometry.isLearning && geometry.sizes.mean > 0 ? place.moves : undefined),
      );
      const release = (row: Row<T>): void => watcher.unobserve(row.element);
      parts.releasers.push(release);
      parts.destroyHandlers.push(() => engine.renderer.rows.forEach(release));
    },
  };
}
