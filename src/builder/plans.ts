import type { Engine } from '../core/engine/engine.js';
import type { Extensions, Plans } from '../core/engine/points.js';
import { DEFAULT_SIZE } from '../core/layout/item-size.js';
import { sidesOf } from '../core/layout/padding.js';
import { addModifier, setAttribute, styleStructure } from '../core/render/dom.js';
import { ElementScroller } from '../core/scroll/element-scroller.js';
import type { BuilderConfig, ResolvedBuilderConfig } from './config.js';
import type { Cursor } from '../core/input/cursor.js';
import type { ListInput } from '../core/input/input.js';

/** What the config gives each point, beneath the extensions. */
export type Bases<T> = { [Name in keyof Extensions<T>]: Partial<Plans<T>[Name]> };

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
  extensions: readonly (readonly [point: string, extension: object])[],
  only?: string,
): void {
  for (const [name, base] of Object.entries(bases)) {
    if (only && name !== only) continue;
    const all = [base, ...extensions.flatMap(([point, extension]) => (point === name ? extension : []))];
    Object.assign(points, { [name]: Object.assign({}, ...all, { all }) });
  }
  const { rows, layout, view } = points;
  for (const { content } of rows.all) if (content) Object.assign(rows, { item: { ...rows.item, ...content } });
  rows.isMeasured = layout.size === undefined;
  geometry.plan = layout;
  model.source = model.array;
  events.call(view.all.map((extension) => () => (model.source = extension.step?.(model.source) ?? model.source)));
}

/** Without it, sizes and rows are worked out afresh each time, since the same functions may answer differently. */
export interface PlanMemory<T> {
  /** Each says whether a stage's plan is what it was when this was last asked. */
  hasSameLayout(points: Plans<T>): boolean;
  hasSameRows(points: Plans<T>): boolean;
}

/** Gives the points to the stages. A stage whose plan is as it was does nothing again. */
export function handOver<T>(engine: Engine<T>, memory: PlanMemory<T> | undefined, hasMoved: boolean): void {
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
