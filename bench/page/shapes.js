// Sizes are in pixels, and agree with page.css.

export const VIEW_HEIGHT = 600;
/** Four of these and their gaps fit beside a native scrollbar. */
export const TILE_WIDTH = 190;

const list = { layout: 'list', lanes: 1, gap: 0 };
const tiles = { row: 'tile', lanes: 4, gap: 8 };
const table = (...keys) => ({
  ...list,
  layout: 'table',
  height: 32,
  columns: keys.map((key) => ({ key, label: key, width: 150 })),
});
const wide = (count) => table('name', ...Array.from({ length: count - 1 }, (_, index) => `c${index + 1}`));

/**
 * How the rows of a scene look. `row` is their class and the name of their template. `height` is the height of each,
 * or the average where they vary. Where `isMeasured`, a subject may use it only as an estimate.
 */
export const SHAPES = {
  fixed: { ...list, row: 'fixed', height: 32 },
  measured: { ...list, row: 'measured', height: 32, isMeasured: true },
  card: { ...list, row: 'card', height: 96, isMeasured: true },
  grid: { ...tiles, layout: 'grid', height: 120 },
  masonry: { ...tiles, layout: 'masonry', height: 140 },
  table: table('name', 'author', 'role', 'date', 'likes'),
  wide: wide(500),
  wider: wide(5000),
  scores: table('name', 'author', 'role', 'score'),
  places: table('name', 'country', 'admin1', 'date'),
  cities: table('name', 'country', 'admin1', 'lat', 'lng'),
};
