import { LitElement, type PropertyDeclarations } from 'lit';
import { badValue } from '../common/errors.js';
import type {
  GroupsConfig,
  ItemSize,
  ItemState,
  Padding,
  SelectionMode,
  TableColumn,
  VListAdapter,
  VListConfig,
  VListFeature,
  VListLayout,
} from '../index.js';
import type { ElementContent } from './content.js';
import { attributeOf, type Setting, SETTINGS } from './settings.js';

export interface ElementColumn<T> extends Omit<TableColumn<T>, 'cell'> {
  cell?: ((item: T, column: TableColumn<T>, index: number) => ElementContent) | undefined;
}

export interface ElementGroups<T> extends Omit<GroupsConfig<T>, 'header'> {
  header?: Omit<NonNullable<GroupsConfig<T>['header']>, 'template'> & {
    template?: (group: string, groupIndex: number) => ElementContent;
  };
}

/** The built-in words. `sort` and `resize` come before a column's label; `ungrouped` heads the items with no group. */
export type ElementWords = Partial<Record<'loading' | 'empty' | 'error' | 'sort' | 'resize' | 'ungrouped', string>>;

export type ElementConfig<T> = {
  [Field in Exclude<keyof VListConfig<T>, 'container' | 'rowHost' | 'items'>]?: Field extends 'item' | 'table'
    ? Partial<VListConfig<T>[Field]>
    : VListConfig<T>[Field];
};

const settings = Object.entries<Setting>(SETTINGS);

/** The element's attributes and plain properties. Each takes its attribute's syntax too, and `null` resets it. */
export abstract class SettingsElement<T> extends LitElement {
  /** @internal */
  static override properties: PropertyDeclarations = Object.fromEntries(
    settings.map(([name, { attribute, initial, reflect = false }]) => [
      name,
      {
        attribute: attribute ?? attributeOf(name),
        reflect,
        // A default that showed as an attribute would not match the markup that a server rendered.
        useDefault: reflect && initial !== undefined,
        noAccessor: true,
        converter: {
          fromAttribute: (value: string | null) => value,
          toAttribute: (value: unknown) => (value === false ? null : value === true ? '' : value),
        },
      },
    ]),
  );

  static {
    for (const [name, setting] of settings) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        enumerable: true,
        get(this: SettingsElement<unknown>) {
          return this.#values.get(name) ?? setting.initial;
        },
        set(this: SettingsElement<unknown>, given: unknown) {
          this.#set(name, setting, given);
        },
      });
    }
  }

  /**
   * How the items are laid out.
   * @attr layout
   * @default 'list'
   */
  declare layout: VListLayout;
  /**
   * The scroll axis. A horizontal list follows `dir="rtl"`.
   * @attr orientation
   * @default 'vertical'
   */
  declare orientation: 'vertical' | 'horizontal';
  /**
   * Extra rows drawn on each side of the view. Unless it is 0, sustained scrolling draws up to a view further ahead.
   * @attr overscan
   * @default 3
   */
  declare overscan: number;
  /**
   * The known height of an item. With none, rows are measured.
   * @attr item-height
   */
  declare itemHeight: ItemSize<T> | undefined;
  /**
   * The known width of an item in a horizontal list. With none, rows are measured.
   * @attr item-width
   */
  declare itemWidth: ItemSize<T> | undefined;
  /**
   * A first guess at the height of measured rows.
   * @attr estimated-height
   */
  declare estimatedHeight: number | undefined;
  /**
   * A first guess at the width of measured rows in a horizontal list.
   * @attr estimated-width
   */
  declare estimatedWidth: number | undefined;
  /**
   * The number of columns of a grid or masonry, or the columns of a table.
   * @attr columns
   * @default 'auto'
   */
  declare columns: number | 'auto' | readonly ElementColumn<T>[];
  /**
   * The least width of a column with `columns="auto"`.
   * @attr min-column-width
   * @default 240
   */
  declare minColumnWidth: number;
  /**
   * Pixels between items.
   * @attr gap
   * @default 0
   */
  declare gap: number;
  /**
   * Pixels around the items, inside the scrolled content, in CSS order: `"8 16"`.
   * @attr padding
   * @default 0
   */
  declare padding: Padding;
  /**
   * Chat mode: starts at the end, and follows new items while the reader is there.
   * @attr reverse
   */
  declare reverse: boolean;
  /**
   * Tints alternate rows. `data` skips group headers; `even` and `odd` restart in each group.
   * @attr striped
   */
  declare striped: boolean | 'data' | 'even' | 'odd';
  /**
   * Arrow keys and `scrollToIndex` wrap round past either end.
   * @attr wrap
   */
  declare wrap: boolean;
  /**
   * Shows the focus ring after a click too.
   * @attr focus-on-click
   */
  declare focusOnClick: boolean;
  /**
   * Makes the list a listbox, or the table a grid, with a keyboard cursor.
   * @attr interactive
   */
  declare interactive: boolean;
  /**
   * Lets the reader select one item or several. It implies `interactive`.
   * @attr selection
   * @default 'none'
   */
  declare selection: SelectionMode;
  /**
   * The name under which a form submits the selected ids.
   * @attr name
   */
  declare name: string | undefined;
  /**
   * A form is invalid while nothing is selected.
   * @attr required
   */
  declare required: boolean;
  /**
   * The reader cannot change the selection, and a form leaves it out.
   * @attr disabled
   */
  declare disabled: boolean;
  /**
   * The field, or a function, by which items are gathered under headers.
   * @attr group-by
   */
  declare groupBy: string | ((item: T) => unknown) | undefined;
  /**
   * Group headers scroll away with their rows instead of sticking.
   * @attr inline-headers
   */
  declare inlineHeaders: boolean;
  /**
   * The size of a group header; in a table without groups, of the column header. With none, it is measured.
   * @attr header-height
   */
  declare headerHeight: number | undefined;
  /**
   * Every column of a table sorts.
   * @attr sortable
   */
  declare sortable: boolean;
  /**
   * Whether the list scrolls itself or with the page.
   * @attr scroller
   * @default 'self'
   */
  declare scroller: 'self' | 'page';
  /**
   * Which scrollbar shows. A list that the page scrolls has none of its own.
   * @attr scrollbar
   * @default 'custom'
   */
  declare scrollbar: 'custom' | 'native' | 'none';
  /**
   * The URL of a JSON or JSON Lines file. With `{offset}`, `{limit}`, `{page}` or `{cursor}` it is read page by page.
   * @attr src
   */
  declare src: string | undefined;
  /**
   * Where the array of items lies in the JSON, such as `data.results`.
   * @attr items-path
   */
  declare itemsPath: string | undefined;
  /**
   * The field, or a function, that gives an item's id.
   * @attr item-key
   * @default 'id'
   */
  declare itemKey: string | ((item: T) => string | number) | undefined;
  /**
   * How many items to ask for in one read.
   * @attr page-size
   * @default 50
   */
  declare pageSize: number;
  /**
   * Keeps the place and the selection across reloads and Back, under this key of `sessionStorage`.
   * @attr restore-key
   */
  declare restoreKey: string | undefined;
  /**
   * Reuses a row's Lit content for the next item. Faster, but state in the DOM passes on with it.
   * @attr recycle
   */
  declare recycle: boolean;
  /** An item's content: a function that returns a Lit template, a node or an HTML string, or a `<template>` element. */
  declare template: ((item: T, index: number, state: ItemState) => ElementContent) | HTMLTemplateElement | undefined;
  /** The content of a row that is still loading. */
  declare placeholder: ((index: number) => ElementContent) | HTMLTemplateElement | undefined;
  /** Fills a row with a framework's content, in place of `template`. */
  declare renderRow: ((row: HTMLElement, item: T, index: number, state: ItemState) => void) | undefined;
  /** Called exactly once when an item leaves the row that `renderRow` filled. */
  declare releaseRow: ((row: HTMLElement) => void) | undefined;
  /** Reads the items page by page. */
  declare adapter: VListAdapter<T> | undefined;
  /** Groups, as the builder takes them, in place of `group-by`. */
  declare groups: ElementGroups<T> | undefined;
  /** More features for the builder. */
  declare features: readonly VListFeature<T>[] | undefined;
  /** Any other field of `createList`'s config. */
  declare config: ElementConfig<T> | undefined;
  /** The built-in words, for another language. */
  declare words: ElementWords | undefined;

  readonly #values = new Map<string, unknown>();
  /** The bad value that each setting last reported, so that a re-render does not report it again. */
  readonly #refused = new Map<string, unknown>();

  /** @internal */
  protected abstract settingChanged(name: string): void;

  /** @internal */
  protected abstract reportLater(error: Error, context: string): void;

  #set(name: string, { parse, allowed, attribute, initial }: Setting, given: unknown): void {
    const isUnset = given === null || given === undefined;
    const parsed = isUnset ? undefined : parse(given);
    // An empty attribute is how templates and frameworks write "no value".
    const isBad = !isUnset && parsed === undefined && given !== '';
    if (isBad && !Object.is(this.#refused.get(name), given)) {
      this.reportLater(badValue(attribute === false ? name : attributeOf(name), given, allowed), 'attribute');
    }
    this.#refused.set(name, isBad ? given : undefined);

    const old = this.#values.get(name);
    const value = parsed === '' ? undefined : parsed;
    if (value === old) return;
    this.#values.set(name, value);
    this.requestUpdate(name, old ?? initial);
    this.settingChanged(name);
  }
}
