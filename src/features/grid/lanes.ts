import type { GridConfig } from '../../builder/methods.js';
import { checkLength, checkSize } from '../../common/checks.js';
import { check } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';

export const LANE_NAMES = 'columns gap minColumnWidth';

/** Browsers limit the number of grid tracks, which lanes are. */
const LANE_LIMIT = 1000;

/** Checks the options of a grid or masonry, and returns the part of a layout provider that follows from them. */
export function lanesFor(feature: string, config: GridConfig): { gap: number; lanes(crossSize: number): number } {
  const { columns, gap = 0, minColumnWidth = 240 } = config ?? {};
  const isCount = Number.isInteger(columns) && clamp(columns as number, 1, LANE_LIMIT) === columns;
  check(
    isCount || columns === 'auto',
    `${feature} columns`,
    columns,
    `'auto' or a whole number from 1 to ${LANE_LIMIT}`,
  );
  checkLength(`${feature} gap`, gap);
  checkSize(`${feature} minColumnWidth`, minColumnWidth);
  return {
    gap,
    lanes: (crossSize) =>
      columns === 'auto' ? clamp(Math.floor((crossSize + gap) / (minColumnWidth + gap)), 1, LANE_LIMIT) : columns,
  };
}

/** The lanes that an element's settings ask for. Its `columns` may be those of a table. */
export function gridConfigOf({
  columns,
  gap,
  minColumnWidth,
}: Omit<GridConfig, 'columns'> & { columns: unknown }): GridConfig {
  return { columns: typeof columns === 'number' ? columns : 'auto', gap, minColumnWidth };
}
