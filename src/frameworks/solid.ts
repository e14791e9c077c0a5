import {
  type Accessor,
  createComponent,
  createComputed,
  createMemo,
  createSignal,
  type JSX,
  mapArray,
  mergeProps,
  onCleanup,
  splitProps,
  untrack,
} from 'solid-js';
import { Dynamic, insert } from 'solid-js/web';
import type { VListElement } from '../auto.js';
import type { VListItem } from '../core/data/model.js';
import type { ItemState } from '../core/render/item-config.js';
import { Bridge } from './bridge.js';
import { attributesIn, copyOf, type Props, slotOf, STATUS_NAMES } from './names.js';
import type { Outlet } from './outlets.js';
import type { CellState, ColumnSettings, ListProps, StatusName, WithAttributes } from './props.js';

/** Runs once for each row, cell or header, and is given accessors, since any of its values can change. */
type Draw<Values extends unknown[]> = (...values: { [Place in keyof Values]: Accessor<Values[Place]> }) => JSX.Element;

export type VirtualListColumn<T = VListItem> = ColumnSettings<T> & {
  cell?: Draw<[item: T, column: ColumnSettings<T>, index: number, state: CellState]> | undefined;
  header?: Draw<[column: ColumnSettings<T>]> | undefined;
};

export type VirtualListProps<T = VListItem> = WithAttributes<
  ListProps<T, VirtualListColumn<T>> & { [Name in StatusName]?: JSX.Element } & {
    /** Draws an item's row. */
    children?: Draw<[item: T, index: number, state: ItemState]> | undefined;
    /** Draws the header of a group. */
    groupHeader?: Draw<[group: string, groupIndex: number, count: number]> | undefined;
    /** Draws a row that is still loading. */
    placeholder?: Draw<[index: number]> | undefined;
    /** Draws what opens under an item. */
    detail?: Draw<[item: T, index: number]> | undefined;
    ref?: VListElement<T> | ((element: VListElement<T>) => void) | undefined;
  },
  Omit<JSX.HTMLAttributes<VListElement<T>>, 'innerHTML' | 'innerText' | 'textContent'>
>;

/** Draws each outlet once, and passes on the changes of its values. */
function fill(outlets: Accessor<Map<number, Outlet>>): void {
  const filled = mapArray(
    () => [...outlets().keys()],
    (key) => {
      const first = outlets().get(key) as Outlet;
      const outlet = createMemo<Outlet>((last) => outlets().get(key) ?? last, first);
      const draw = createMemo(() => outlet().draw);
      const values = first.values.map((_, position) => createMemo(() => outlet().values[position]));
      const content = createMemo(() => {
        const current = draw();
        return untrack(() => current(...values) as JSX.Element);
      });
      insert(first.container, content);
      onCleanup(() => first.container.replaceChildren());
    },
  );
  createComputed(filled);
}

/** On a custom element, Solid would set each of these as a property. */
function asAttributes(props: Props): Props {
  return Object.fromEntries(
    Object.entries(attributesIn(props)).map(([name, value]) => [
      /^(on|class|style|hidden|inert|autofocus)|:/.test(name) ? name : `attr:${name}`,
      value,
    ]),
  );
}

function createTag(...sources: (Props | Accessor<Props>)[]): JSX.Element {
  return createComponent(Dynamic, mergeProps(...sources) as { component: string });
}

/** A virtual list, grid, masonry or table whose rows are Solid's. Its `ref` is the `<v-list>` element. */
export function VirtualList<T = VListItem>(props: VirtualListProps<T>): JSX.Element {
  const [own, others] = splitProps(props as Props, ['ref', ...STATUS_NAMES]) as [Props, Props];
  // A memo for each prop, so that a change to one neither copies the items nor makes another's inline value anew.
  const entries = mapArray(
    () => Object.keys(others),
    (name) => {
      const given = createMemo(() => others[name]);
      return createMemo(() => [name, copyOf(given())] as const);
    },
  );
  const current = createMemo(() => Object.fromEntries(entries().map((entry) => entry())));
  const [outlets, setOutlets] = createSignal<Outlet[]>([]);
  fill(createMemo(() => new Map(outlets().map((outlet) => [outlet.key, outlet]))));

  const ref = (element: VListElement): void => {
    const render = (): unknown => setOutlets(bridge.take());
    const bridge: Bridge = new Bridge(element, render);
    createComputed(() => {
      const given = current();
      untrack(() => {
        bridge.apply(given);
        render();
      });
    });
    (own.ref as ((element: VListElement) => void) | undefined)?.(element);
  };

  return createTag(() => asAttributes(current()), {
    component: 'v-list',
    ref,
    children: STATUS_NAMES.filter((name) => name in props).map((name) =>
      createTag({
        component: 'div',
        slot: slotOf(name),
        get children() {
          return own[name];
        },
      }),
    ),
  });
}
