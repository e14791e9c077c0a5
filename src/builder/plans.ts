import type { Engine } from '../core/engine/engine.js';
import type { Plans } from '../core/engine/points.js';
import type { Cursor } from '../core/input/cursor.js';
import type { ListInput } from '../core/input/input.js';
import { DEFAULT_SIZE } from '../core/layout/item-size.js';
import { sidesOf } from '../core/layout/padding.js';
import { addModifier, setAttribute, styleStructure } from '../core/render/dom.js';
import { ElementScroller } from '../core/scroll/element-scroller.js';
import { combine, type Contribution, type PointName } from './combining.js';
import type { BuilderConfig, ResolvedBuilderConfig } from './config.js';
import type { Extensions, Points } from './extensions.js';
import type { Memory } from './memory.js';

/** What the config gives each point, beneath the extensions. */
export type Bases<T> = { [Name in keyof Extensions<T>]: Partial<(Plans<T> & Points<T>)[Name]> };

export function basesOf<T>(
  config: BuilderConfig<T>,
  { horizontal, classPrefix: prefix, wrap, reverse, overscan }: ResolvedBuilderConfig,
  { dom, points, announcer }: Engine<T>,
  input: ListInput,
  cursor: Cursor<T>,
): Bases<T> {
  const { item, scroll, interactive = true } = config;
  const [top, right, bottom, left] = sidesOf(config.padding);
  const margins = horizontal ? ([top, bottom] as const) : ([left, right] as const);
  return {
    view: { tracked: () => [cursor.index], onChange: cursor.follow },
    layout: {
      gap: item.gap ?? 0,
      size: horizontal ? item.width : item.height,
      viewShare: horizontal ? item.widthShare : item.heightShare,
      estimate: (horizontal ? item.estimatedWidth : item.estimatedHeight) || DEFAULT_SIZE,
      paddingStart: horizontal ? left : top,
      paddingEnd: horizontal ? right : bottom,
      crossPadding: margins[0] + margins[1],
    },
    rows: {
      item,
      prefix,
      horizontal,
      role: interactive ? 'listbox' : 'list',
      rowRole: interactive ? 'option' : 'listitem',
      modifier: horizontal ? 'horizontal' : '',
      keep: input.keep,
    },
    scroll: {
      horizontal,
      margins,
      wrap,
      reverse,
      scroller: new ElementScroller(dom.viewport, () => points.scroll),
      scrollsItself: true,
      hidesScrollbar: scroll?.scrollbar === 'none',
      stableGutter: scroll?.gutter === 'stable',
    },
    input: { focusOnClick: !!config.focusOnClick },
    frame: {
      overscan,
      idleTimeout: scroll?.idleTimeout ?? 150,
      onFrame: announcer.announce,
      connect: () => [
        ...input.connect(scroll?.wheel === false),
        ...points.rows.all.flatMap(({ modifier }) => (modifier ? addModifier(dom, prefix, modifier) : [])),
      ],
    },
    snapshot: {},
  };
}

/** Fills the points, or the `only` one that has changed, and runs the steps of the view. */
export function mergePoints<T>(
  { points, model, geometry, events }: Engine<T>,
  bases: Bases<T>,
  contributions: readonly Contribution[],
  only?: PointName,
): void {
  for (const name of only ? [only] : (Object.keys(bases) as PointName[])) {
    const extensions = contributions.filter(({ point }) => point === name).map(({ extension }) => extension);
    Object.assign(points, { [name]: combine(name, [bases[name], ...extensions]) });
  }
  const { rows, layout, view } = points;
  for (const { content } of rows.all) if (content) Object.assign(rows, { item: { ...rows.item, ...content } });
  rows.isMeasured = layout.size === undefined && !layout.viewShare;
  geometry.plan = layout;
  model.source = model.array;
  events.call(view.all.map((extension) => () => (model.source = extension.step?.(model.source) ?? model.source)));
}

/** Gives the points to the stages. A stage whose plan is as it was does nothing again. */
export function handOver<T>(engine: Engine<T>, memory: Memory | undefined, hasMoved: boolean): void {
  const { points, dom, geometry, renderer, map } = engine;
  const { rows, scroll } = points;
  const { horizontal } = scroll;
  if (!memory?.hasSameLayout(points)) geometry.invalidate();
  map.curve = scroll.curve;
  map.limit = scroll.limit ?? Infinity;
  styleStructure(dom, scroll);
  if (engine.surface.reset(scroll) || hasMoved) engine.frame.isDisplaced = true;
  if (!memory?.hasSameRows(points)) renderer.setLook(rows);
  renderer.look = rows;
  setAttribute(dom.viewport, 'role', rows.role);
  setAttribute(dom.viewport, 'aria-orientation', rows.role === 'listbox' && horizontal ? 'horizontal' : undefined);
  engine.connect(hasMoved);
}
