import type { VListElement } from '../auto.js';
import { FLUSH_EVENT } from '../common/flush-event.js';
import { Memo } from '../common/memo.js';
import type { ItemState } from '../core/render/item-config.js';
import type { ElementGroups } from '../features/groups/definition.js';
import { type GroupBy, groupsBy } from '../features/groups/group-by.js';
import { Measurer } from './measurer.js';
import { DRAWER_NAMES, EVENTS, PROPERTY_NAMES, type Props } from './names.js';
import { type Draw, type Outlet, Outlets } from './outlets.js';
import type { CellState } from './props.js';

// Svelte's components are not bundled, and find all that they need here.
export { attributesIn, copyOf } from './names.js';

type Column = { cell?: Draw; header?: Draw } | undefined;

/** A cell gets only what a tree says of its row, so that a selection renders no cell again. */
function nodeStateOf(state: ItemState | undefined): CellState {
  return { depth: state?.depth, expanded: state?.expanded, hasChildren: state?.hasChildren };
}

/**
 * Gives a component's props to its element, and tells the component what to draw where. It holds nothing but listeners
 * on that element, so it needs no end, and survives effects that are run twice.
 */
export class Bridge {
  readonly #element: VListElement;
  readonly #outlets = new Outlets(
    () => this.#element.isConnected,
    () => this.#schedule(),
  );
  readonly #measurer = new Measurer();
  readonly #columns = new Memo<unknown>();
  readonly #groups = new Memo<unknown>();
  readonly #features = new Memo<unknown>();
  readonly #placeholder = this.#outlets.templateOf('placeholder');
  readonly #detail = this.#outlets.templateOf('detail');
  readonly #renderRow = (row: HTMLElement, ...values: unknown[]): unknown =>
    this.#outlets.open(row, 'children', values);
  readonly #render: () => unknown;
  #props: Props = {};
  /** What the element's properties were last set to. */
  #given: Props = {};
  /** Unset when it is out of date. */
  #taken: Outlet[] | undefined;
  #isScheduled = false;

  /**
   * @param render Draws what `take` gives: at once, or by the time that the promise it returns is settled.
   * @param renderNow Does so at once.
   */
  constructor(element: VListElement, render: () => unknown, renderNow = render) {
    this.#element = element;
    this.#render = render;
    element.addEventListener(FLUSH_EVENT, () => renderNow());
    for (const [name, type] of EVENTS) {
      element.addEventListener(type, (event) => {
        const handler = this.#props[name] as Draw | undefined;
        // The events of a list inside a row bubble through this one.
        if (!handler || event.target !== element) return;
        // An error or a warning that is heard stays out of the console.
        event.preventDefault();
        handler((event as CustomEvent).detail);
      });
    }
  }

  /** @param again Properties to set even if their props are as they were. */
  apply(props: Props, again: readonly string[] = []): void {
    for (const name of DRAWER_NAMES) {
      const draw = props[name];
      if (draw && typeof draw !== 'function')
        throw new Error(`v-list: ${name} of VirtualList must be a function, but is of type ${typeof draw}.`);
      if (draw !== this.#props[name]) this.#taken = undefined;
    }
    if (props.items !== this.#props.items && this.#outlets.dropParked()) this.#taken = undefined;
    const element = this.#element;
    const old = this.#given;
    this.#props = props;
    const given = (this.#given = this.#propertiesOf(props));
    for (const name of PROPERTY_NAMES) {
      const value = given[name];
      if (value !== old[name] || (value !== undefined && again.includes(name))) Reflect.set(element, name, value);
    }
    // This getter takes the changes in now, so that a new function is never run for the items of an older render.
    if (element.hasUpdated && element.isConnected) void element.total;
  }

  /** What is to be drawn. It is the same array while nothing has changed. */
  take(): Outlet[] {
    return (this.#taken ??= this.#outlets.take(this.#props));
  }

  #propertiesOf(props: Props): Props {
    const { children, placeholder, detail, groupHeader, columns, groups, groupBy, features } = props;
    const hasColumns = Array.isArray(columns);
    const hasHeaders = groupHeader && (groups ?? groupBy);
    const isMeasured = !props[props.orientation === 'horizontal' ? 'itemWidth' : 'itemHeight'];
    const properties = {
      ...props,
      placeholder: placeholder ? this.#placeholder : undefined,
      detail: detail ? this.#detail : undefined,
    } as Props;
    if (children) Object.assign(properties, { renderRow: this.#renderRow, releaseRow: this.#outlets.close });
    if (hasColumns) properties.columns = this.#columns.get([columns], () => columns.map(this.#toColumn));
    if (hasHeaders) properties.groups = this.#groups.get([groups ?? groupBy], () => this.#toGroups(groups, groupBy));
    if (hasHeaders || hasColumns || detail || (children && isMeasured))
      properties.features = this.#features.get([features], () => [features ?? [], this.#measurer].flat());
    return properties;
  }

  readonly #toColumn = (column: Column): unknown => {
    const { cell, header } = column ?? {};
    if (!cell && !header) return column;
    return {
      ...column,
      recycle: false,
      // The table's own column is a new object with each config, which would draw every cell again.
      cell:
        cell &&
        ((item: unknown, _: unknown, index: number, state?: ItemState) =>
          this.#outlets.templateOf(cell)(item, column, index, nodeStateOf(state))),
      header: header && (() => this.#outlets.templateOf(header)(column)),
    };
  };

  #toGroups(given: unknown, groupBy: unknown): unknown {
    const groups = given as ElementGroups<unknown> | undefined;
    const header = { ...groups?.header, template: this.#outlets.templateOf('groupHeader') };
    return groups ? { ...groups, header } : { getGroupForIndex: groupsBy(groupBy as GroupBy), gather: true, header };
  }

  /** A microtask comes before the paint, and after the list's frame and any render that the frame ran in. */
  #schedule(): void {
    this.#taken = undefined;
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(async () => {
      const { changed } = this.#outlets;
      const filled = [...changed];
      changed.clear();
      this.#isScheduled = false;
      await this.#render();
      this.#measurer.measure(filled);
    });
  }
}
