import type { ComponentConstructorOptions, ComponentInternals, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { VListElement } from '../auto.js';
import type { VListItem } from '../core/data/model.js';
import type { ItemState } from '../core/render/item-config.js';
import List from './VirtualList.svelte';
import type { CellState, ColumnSettings, ListProps, StatusName, WithAttributes } from './props.js';

export type VirtualListColumn<T = VListItem> = ColumnSettings<T> & {
  cell?: Snippet<[item: T, column: ColumnSettings<T>, index: number, state: CellState]> | undefined;
  header?: Snippet<[column: ColumnSettings<T>]> | undefined;
};

export type VirtualListProps<T = VListItem> = WithAttributes<
  ListProps<T, VirtualListColumn<T>> & { [Name in StatusName]?: Snippet | undefined } & {
    /** Draws an item's row. */
    children?: Snippet<[item: T, index: number, state: ItemState]> | undefined;
    /** Draws the header of a group. */
    groupHeader?: Snippet<[group: string, groupIndex: number, count: number]> | undefined;
    /** Draws a row that is still loading. */
    placeholder?: Snippet<[index: number]> | undefined;
    /** Draws what opens under an item. */
    detail?: Snippet<[item: T, index: number]> | undefined;
    /** Bind this to get the `<v-list>` element. */
    element?: VListElement<T> | undefined;
  },
  HTMLAttributes<VListElement<T>>
>;

type Bindings = 'element' | 'selected' | 'value' | 'openDetails' | 'expanded';

/** Svelte's tools infer a type argument only through a constructor, and its runtime calls a function. */
interface GenericComponent {
  new <T = VListItem>(
    options: ComponentConstructorOptions<VirtualListProps<T>>,
  ): SvelteComponent<VirtualListProps<T>> & { $$bindings?: Bindings };
  <T = VListItem>(internals: ComponentInternals, props: VirtualListProps<T>): Record<string, never>;
  z_$$bindings?: Bindings;
}

/** A virtual list, grid, masonry or table whose rows are Svelte's. `bind:element` gives the `<v-list>`. */
export const VirtualList = List as unknown as GenericComponent;
