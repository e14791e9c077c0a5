import {
  type ComponentPublicInstance,
  computed,
  type ComputedRef,
  defineComponent,
  type FunctionalComponent,
  getCurrentInstance,
  h,
  type HTMLAttributes,
  isReactive,
  isShallow,
  nextTick,
  onBeforeUpdate,
  onMounted,
  type PublicProps,
  reactive,
  shallowRef,
  Teleport,
  toRaw,
  triggerRef,
  version,
  type VNode,
  type VNodeChild,
} from 'vue';
import type { VListElement } from '../auto.js';
import { Memo } from '../common/memo.js';
import type { ItemId, VListItem } from '../core/data/model.js';
import type { ItemState } from '../core/render/item-config.js';
import { Bridge } from './bridge.js';
import { EVENTS, PROPERTY_NAMES, type Props, slotOf, STATUS_NAMES } from './names.js';
import type { Draw, Outlet } from './outlets.js';
import type { CellState, ColumnSettings, ListProps, StatusName, WithAttributes } from './props.js';

export type VirtualListColumn<T = VListItem> = ColumnSettings<T> & {
  cell?: ((item: T, column: ColumnSettings<T>, index: number, state: CellState) => VNodeChild) | undefined;
  header?: ((column: ColumnSettings<T>) => VNodeChild) | undefined;
};

export type VirtualListProps<T = VListItem> = WithAttributes<
  ListProps<T, VirtualListColumn<T>> & {
    /** The element's `value`. */
    modelValue?: ItemId | readonly ItemId[] | null | undefined;
    'onUpdate:modelValue'?: ((value: ItemId | ItemId[]) => void) | undefined;
    'onUpdate:selected'?: ((ids: ItemId[]) => void) | undefined;
    'onUpdate:expanded'?: ((ids: ItemId[]) => void) | undefined;
    'onUpdate:openDetails'?: ((ids: ItemId[]) => void) | undefined;
  },
  HTMLAttributes & PublicProps
>;

type Slots<T> = { [Name in StatusName]?: () => VNode[] } & {
  default?: (props: { item: T; index: number; state: ItemState }) => VNode[];
  'group-header'?: (props: { group: string; index: number; count: number }) => VNode[];
  placeholder?: (props: { index: number }) => VNode[];
  detail?: (props: { item: T; index: number }) => VNode[];
  [cell: `cell-${string}`]: (props: { item: T; column: ColumnSettings<T>; index: number; state: CellState }) => VNode[];
  [header: `header-${string}`]: (props: { column: ColumnSettings<T> }) => VNode[];
};

const copies = new WeakMap<unknown[], ComputedRef<unknown[]>>();

const IS_VUE_3_4 = version.startsWith('3.4.');

/** Has the running computation follow every change of a reactive array. */
function subscribeTo(array: unknown[]): void {
  // From Vue 3.5 it is enough to ask for an iterator. Before, each index has to be read.
  if (IS_VUE_3_4) array.indexOf(array);
  else array.values();
}

/** The list needs an array that stays as it is. A reactive one is copied as it changes, and no item is made a proxy. */
function steady(value: unknown): unknown {
  if (!Array.isArray(value) || !isReactive(value)) return value;
  const copy =
    copies.get(value) ??
    computed(() => {
      subscribeTo(value);
      const items = toRaw(value).slice();
      return isShallow(value) ? items : reactive(items);
    });
  copies.set(value, copy);
  return copy.value;
}

const List = defineComponent({
  name: 'VirtualList',
  props: [...PROPERTY_NAMES, 'modelValue'],
  emits: [...EVENTS.values(), 'update:modelValue', 'update:selected', 'update:openDetails', 'update:expanded'],
  setup(props: Props, { slots, emit, expose }) {
    const instance = getCurrentInstance();
    const element = shallowRef<VListElement>();
    /** Triggered when there is something else to draw. */
    const bridge = shallowRef<Bridge>();
    /** Triggered when the slots may be other functions, which Vue does not track. */
    const currentSlots = shallowRef(slots);
    const drawn = new Memo<Props>();

    const drawerOf = (name: string, ...fields: string[]): Draw | undefined =>
      slots[name] &&
      ((...values) =>
        currentSlots.value[name]?.(Object.fromEntries(fields.map((field, position) => [field, values[position]]))));

    const withSlots = (given: VirtualListColumn | string): unknown => {
      const column = typeof given === 'string' ? { key: given } : given;
      return {
        ...column,
        cell: drawerOf(`cell-${column?.key}`, 'item', 'column', 'index', 'state') ?? column?.cell,
        header: drawerOf(`header-${column?.key}`, 'column') ?? column?.header,
      };
    };
    const columns = computed(() =>
      // A change to a field of a reactive column makes a new array.
      Array.isArray(props.columns) ? props.columns.map((each) => (isReactive(each) ? { ...each } : each)) : undefined,
    );

    const read = (): Props => {
      const { modelValue, ...given } = Object.fromEntries(
        Object.keys(props).map((name) => [name, steady(props[name])]),
      );
      return {
        ...given,
        ...(modelValue !== undefined && { value: modelValue }),
        ...drawn.get([columns.value ?? given.columns, Object.keys(slots).join()], () => ({
          children: drawerOf('default', 'item', 'index', 'state'),
          groupHeader: drawerOf('group-header', 'group', 'index', 'count'),
          placeholder: drawerOf('placeholder', 'index'),
          detail: drawerOf('detail', 'item', 'index'),
          columns: columns.value?.map(withSlots) ?? given.columns,
        })),
      };
    };

    const apply = (): void => {
      const given = read();
      const listeners = instance?.vnode.props ?? {};
      for (const [name, type] of EVENTS)
        if (listeners[name] ?? listeners[`${name}Once`]) given[name] = (detail: unknown) => emit(type, detail);
      given.onSelectionChange = (detail: { selected: ItemId[] }) => {
        emit('update:selected', detail.selected);
        emit('update:modelValue', element.value?.value);
        emit('selection-change', detail);
      };
      given.onDetailToggle = (detail: unknown) => {
        emit('update:openDetails', element.value?.openDetails);
        emit('detail-toggle', detail);
      };
      given.onTreeToggle = (detail: unknown) => {
        emit('update:expanded', element.value?.expanded);
        emit('tree-toggle', detail);
      };
      bridge.value?.apply(given);
      triggerRef(bridge);
    };

    let teleports: ReturnType<typeof getCurrentInstance>;
    onMounted(() => {
      const render = (): Promise<void> => {
        triggerRef(bridge);
        return nextTick();
      };
      bridge.value = new Bridge(element.value as VListElement, render, () => teleports?.update());
      apply();
    });
    // Before the rows are updated, so that none is drawn for an item that has gone.
    onBeforeUpdate(() => {
      apply();
      triggerRef(currentSlots);
    });
    expose({ element });

    const Content: FunctionalComponent<Pick<Outlet, 'draw' | 'values'>> = ({ draw, values }) =>
      draw(...values) as VNodeChild;
    Content.props = ['draw', 'values'];
    const Teleports: FunctionalComponent = () => {
      teleports = getCurrentInstance();
      return (bridge.value?.take() ?? []).map(({ key, container, draw, values }) =>
        h(Teleport, { key, to: container }, h(Content, { draw, values })),
      );
    };

    return () => {
      // What a render reads brings the next one when it changes.
      read();
      return h('v-list', { ref: element }, [
        ...STATUS_NAMES.map((name) => slots[name] && h('div', { slot: slotOf(name) }, slots[name]())),
        // A teleport leaves comments behind, and in WebKit any new child of the list stops a scroll.
        h('div', { slot: 'none' }, h(Teleports)),
      ]);
    };
  },
});

/** A virtual list, grid, masonry or table whose rows are Vue's. A template ref has the `<v-list>` as `element`. */
export const VirtualList = List as unknown as new <T = VListItem>(
  props: VirtualListProps<T>,
) => Omit<ComponentPublicInstance, '$props' | '$slots'> & {
  $props: VirtualListProps<T>;
  $slots: Slots<T>;
  element: VListElement<T>;
};
