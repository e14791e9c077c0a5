import {
  createElement,
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  memo,
  type ReactElement,
  type ReactNode,
  type Ref,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { VListElement } from '../auto.js';
import type { VListEvents } from '../builder/events.js';
import type { VListItem } from '../core/data/model.js';
import type { ItemState } from '../core/render/item-config.js';
import { Bridge } from './bridge.js';
import { attributesIn, type Props, slotOf, STATUS_NAMES } from './names.js';
import type { Outlet } from './outlets.js';
import type { CellState, ColumnSettings, ListProps, StatusName, WithAttributes } from './props.js';

export type VirtualListColumn<T = VListItem> = ColumnSettings<T> & {
  cell?: ((item: T, column: ColumnSettings<T>, index: number, state: CellState) => ReactNode) | undefined;
  header?: ((column: ColumnSettings<T>) => ReactNode) | undefined;
};

export type VirtualListProps<T = VListItem> = WithAttributes<
  ListProps<T, VirtualListColumn<T>> & { [Name in StatusName]?: ReactNode } & {
    /** Draws an item's row. */
    children?: ((item: T, index: number, state: ItemState) => ReactNode) | undefined;
    /** Draws the header of a group. */
    groupHeader?: ((group: string, groupIndex: number, count: number) => ReactNode) | undefined;
    /** Draws a row that is still loading. */
    placeholder?: ((index: number) => ReactNode) | undefined;
    /** Draws what opens under an item. */
    detail?: ((item: T, index: number) => ReactNode) | undefined;
    ref?: Ref<VListElement<T>> | undefined;
  },
  Omit<HTMLAttributes<VListElement<T>>, 'dangerouslySetInnerHTML' | 'defaultValue'>
>;

type Show = (outlets: Outlet[]) => void;

// React 18 warns of a layout effect on a server.
const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const Content = memo(({ draw, values }: Pick<Outlet, 'draw' | 'values'>) => draw(...values) as ReactNode);

/** Apart from the list, so that a scroll renders nothing but the new rows. */
const Portals = forwardRef<Show>((_, ref) => {
  const [outlets, show] = useState<Outlet[]>([]);
  useImperativeHandle(ref, () => show, []);
  return outlets.map(({ key, container, draw, values }) =>
    createPortal(createElement(Content, { draw, values }), container, key),
  );
});

function isSameSelection(ids: unknown[], given: unknown): boolean {
  const others = new Set<unknown>(given === '' ? [] : [given ?? []].flat());
  return ids.length === others.size && ids.every((id) => others.has(id));
}

function List(props: Props, ref: ForwardedRef<VListElement>): ReactElement {
  const element = useRef<VListElement>(null);
  const show = useRef<Show>(null);
  const bridge = useRef<Bridge | undefined>(undefined);
  // A selection that is given is controlled: each change that the reader makes brings a render, which sets it again.
  const [changes, setChanges] = useState(0);
  const appliedChanges = useRef(0);
  const selection = props.selected === undefined ? props.value : props.selected;

  const onSelectionChange = (detail: VListEvents<VListItem>['selection:change']): void => {
    if (selection !== undefined) {
      if (isSameSelection(detail.selected, selection)) return;
      setChanges((count) => count + 1);
    }
    (props as VirtualListProps).onSelectionChange?.(detail);
  };

  useBeforePaint(() => {
    const render = (): void => show.current?.(own.take());
    const own: Bridge = (bridge.current ??= new Bridge(element.current as VListElement, () => flushSync(render)));
    own.apply({ ...props, onSelectionChange }, changes === appliedChanges.current ? [] : ['selected', 'value']);
    appliedChanges.current = changes;
    // In this same batch, or a controlled input in a row would lose its caret.
    render();
  });
  useImperativeHandle(ref, () => element.current as VListElement, []);

  // On a custom element, React 18 writes `className` under that name, and `false` as text.
  const { className, hidden, ...attributes } = attributesIn(props);
  // React 19 writes `true` there as an empty text and leaves `false` out, though these attributes take both as words.
  for (const [name, value] of Object.entries(attributes))
    if (typeof value === 'boolean' && /^(aria|data)-/.test(name)) attributes[name] = String(value);
  return createElement(
    'v-list',
    { ...attributes, class: className, hidden: hidden || undefined, ref: element },
    STATUS_NAMES.map(
      (name) => !!props[name] && createElement('div', { slot: slotOf(name), key: name }, props[name] as ReactNode),
    ),
    createElement(Portals, { ref: show }),
  );
}

/** A virtual list, grid, masonry or table whose rows are React's. Its `ref` is the `<v-list>` element. */
export const VirtualList = Object.assign(forwardRef(List), { displayName: 'VirtualList' }) as <T = VListItem>(
  props: VirtualListProps<T>,
) => ReactElement;
