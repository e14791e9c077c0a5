import type { Cleanup } from '../../common/listen.js';
import type { ViewExtension } from '../data/view.js';
import type { LayoutExtension } from '../layout/extension.js';
import type { GeometryPlan } from '../layout/geometry.js';
import type { Shape } from '../render/dom.js';
import type { RowExtension, RowLook } from '../render/extension.js';
import type { ItemConfig } from '../render/item-config.js';
import type { Scroller, ScrollExtension } from '../scroll/scroller.js';
import type { ScrollSnapshot } from '../scroll/snapshot.js';
import type { Hook } from './event-queue.js';

/** How the reader chooses items. */
export interface Chooser {
  /** `extend` is a choice with Shift held; `enter` is one made with the Enter key. */
  choose(index: number, how: 'pick' | 'extend' | 'enter', from: number): void;
  /** Gets a key with Ctrl or Cmd held, and returns whether it took it. */
  onCommand?(event: KeyboardEvent): boolean;
  chooseAll?(): void;
  chooseNone?(): void;
  isMultiple?: boolean;
  /** Set where a key that moves the cursor picks its item too. */
  followsCursor?: boolean;
  /** The index to which the cursor goes as the list gets the focus by a key, or -1 to leave that to the list. */
  startOnFocus?(): number;
  /** How many of the shown items are chosen. */
  count?(): number;
}

/** A handler that calls `preventDefault()` keeps the list from choosing the item or acting on the key. */
export interface InputHandlers {
  onClick?: Hook<[event: MouseEvent]>;
  onKeydown?: Hook<[event: KeyboardEvent]>;
}

/** The `input` point: clicks and keys. */
export interface InputExtension extends InputHandlers {
  /** Runs after the handlers of all extensions. */
  fallback?: InputHandlers;
  /** `undefined` where nothing can be chosen. */
  chooser?: Chooser | undefined;
  /** Whether a click on this row only moves the cursor, since the row has a control to choose it by. */
  ignoresClick?(row: HTMLElement): boolean;
  focusOnClick?: boolean;
  /** Set where Tab does not walk from one row into the next. */
  isOneTabStop?: boolean;
  /** Ways to read an item's text for type-ahead, the likeliest first. */
  texts?(): ((item: unknown) => string)[];
  /** The element to make active in place of the cursor's row, which is given if it is drawn. */
  activeIn?(row: HTMLElement | undefined): HTMLElement | undefined;
}

/** The `frame` point: the turns of the loop. */
export interface FrameExtension {
  /** Measures what was just drawn, and returns whether a size changed, so that it has to be drawn again. */
  measure?(): boolean;
  /** Called when a frame is whole, before its events go out. */
  onFrame?: Hook<[]>;
  /** These three come after the events of their frame. */
  onScroll?: Hook<[position: number, direction: 'up' | 'down']>;
  onResize?: Hook<[width: number, height: number]>;
  onContentSize?: Hook<[]>;
  /**
   * Called after each configuration, and when the list finds itself under new ancestors or in a new window.
   * What it returns runs before the next call, and when the list is destroyed.
   */
  connect?(): Cleanup | Cleanup[] | void;
}

/** The `snapshot` point: a share in saving and restoring. */
export interface SnapshotExtension {
  save?(snapshot: ScrollSnapshot): void;
  /** Called at once, whether or not the data has arrived. */
  begin?(snapshot: ScrollSnapshot): void;
  /** Called when the snapshot's item is there, `shift` places from where it was. */
  finish?(snapshot: ScrollSnapshot, shift: number): void;
  /** Puts the view at a snapshot. */
  restore?(snapshot: ScrollSnapshot): void;
}

/** The extension points, by name. None replaces the loop that runs them. */
export interface Extensions<T> {
  view: ViewExtension<T>;
  layout: LayoutExtension<T>;
  rows: RowExtension<T>;
  scroll: ScrollExtension;
  input: InputExtension;
  frame: FrameExtension;
  snapshot: SnapshotExtension;
}

/** What each point holds: `all` its extensions in order, whose hooks all run, and of each value the last one given. */
export type Points<T> = {
  readonly [Name in keyof Extensions<T>]: Readonly<Extensions<T>[Name]> & {
    readonly all: readonly Extensions<T>[Name][];
  };
} & {
  readonly rows: { readonly item: ItemConfig<T> };
  readonly scroll: { readonly scroller: Scroller; readonly scrollsItself: boolean; readonly horizontal: boolean };
};

/** The points, with what the config gives each stage beneath the extensions. */
export type Plans<T> = Points<T> & {
  layout: GeometryPlan<T>;
  rows: RowLook<T>;
  scroll: Shape & { wrap: boolean; reverse: boolean };
  frame: { overscan: number; idleTimeout: number };
};
