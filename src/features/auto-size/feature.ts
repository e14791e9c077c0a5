import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { VListItem } from '../../core/data/model.js';
import type { Box } from '../../core/layout/layout.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { measureSlot } from '../../core/render/measuring.js';
import { EmptyRows } from './empty-rows.js';
import { Measurements } from './measurements.js';
import { watchSteps } from './steps.js';

function createMeasurer<T>(
  { geometry, frame, renderer, watcher, points }: FeatureContext<T>,
  sizes: Measurements<T>,
  emptyRows: EmptyRows<T>,
): () => boolean {
  const sizeOf = ({ index }: Box): number | undefined => {
    const row = renderer.rows.get(index);
    if (!row?.isLoaded) return undefined;
    const measured = emptyRows.wasEmpty(row) ? row.measured || undefined : row.measured;
    return emptyRows.judge(row, measured ?? measureSlot(row, watcher, points.scroll.horizontal));
  };

  return () => {
    if (!geometry.isMeasured) {
      sizes.measuredAs = '';
      return false;
    }
    const { layout, lanes } = geometry;
    const boxes = frame.boxes.filter((box) => box.section === undefined);
    let hasChanged = false;
    emptyRows.startRound();
    for (let at = 0; at < boxes.length;) {
      const { index } = boxes[at] as Box;
      const last = (lanes > 1 && layout.band?.(index)?.end) || index;
      const cells = boxes.slice(at, at + last - index + 1);
      at += cells.length;
      const size = Math.max(...cells.map((cell) => sizeOf(cell) ?? -1));
      for (const cell of size < 0 ? [] : cells) {
        if (!sizes.set(cell.index, size)) continue;
        layout.resized?.(cell.index);
        hasChanged = true;
      }
    }

    // Once the reader has moved, a better estimate is not worth shifting the position of everything.
    const mean = hasChanged && sizes.isLearning ? sizes.mean : 0;
    if (mean > 0) {
      sizes.estimate = Math.max(1, mean);
      geometry.invalidate();
    }
    return hasChanged || emptyRows.hasTakenBack;
  };
}

/** Measures rows, and keeps following their size. A known size wins over it. */
export function withAutoSize<T = VListItem>(): VListFeature<T> {
  return builtIn({
    name: 'withAutoSize',
    phase: 'measuring',
    setup(context: FeatureContext<T>) {
      const { place, watcher, renderer, extend } = context;
      const sizes = context.retain('vlist:measurements', () => new Measurements(context.points));
      const emptyRows = new EmptyRows(context, sizes);
      const measure = createMeasurer(context, sizes, emptyRows);
      let moves: number | undefined;
      const release = (row: DrawnRow): void => watcher.unobserve(row.element);
      extend('layout', { measured: sizes });
      extend('rows', { release });
      extend('scroll', { isStep: context.retain('vlist:steps', watchSteps) });
      extend('frame', {
        measure() {
          if (moves !== undefined && moves !== place.moves && sizes.mean > 0) sizes.isLearning = false;
          return measure();
        },
        onFrame: () => (moves = sizes.isLearning && sizes.mean > 0 ? place.moves : undefined),
      });
      context.destroyHandlers.push(() => {
        emptyRows.stop();
        for (const row of renderer.rows.values()) {
          release(row);
          row.measured = undefined;
        }
      });
    },
  });
}

export function fromConfig<T>(): VListFeature<T> | undefined {
  return withAutoSize();
}
