// The extension points as features see them: the core's members, and those by which features speak to each other.
import type { ItemId } from '../core/data/model.js';
import type { SourceExtension } from '../core/data/view.js';
import type { FrameExtension, HandlerExtension, Plans, Point } from '../core/engine/points.js';
import type { LayoutExtension } from '../core/layout/extension.js';
import type { DrawingExtension } from '../core/render/extension.js';
import type { ItemConfig, RowContent } from '../core/render/item-config.js';
import type { Scroller, ScrollExtension } from '../core/scroll/scroller.js';
import type { ScrollSnapshot } from '../core/scroll/snapshot.js';
import type { Arrangement, CreateView, Sorter, SourceQuery } from './arrangement.js';
import type { ShownColumns, TableColumn } from './column.js';
import type { Hierarchy } from './hierarchy.js';

/** Before the first row, or after the last. */
export type Edge = 'start' | 'end';

/**
 * What lies beyond an edge of a list that grows: `nothing`, a page that is `unread`, one that is `awaited` (also in the
 * pause before another try), or one that has `failed` with its tries used up.
 */
export type EdgeState = 'nothing' | 'unread' | 'awaited' | 'failed';

/** Takes the items that are appended or prepended, and holds those whose neighbours have not been read. */
export interface Arrivals<T> {
  /** Gives the items that are to be rows now. */
  admit(edge: Edge, items: readonly T[]): readonly T[];
  /** Edit an item that is held, if one has this id. */
  update(id: ItemId, changes: Partial<T>): void;
  remove(id: ItemId): boolean;
  /** How many items are held at the end. */
  readonly heldCount: number;
  /** How many have ever been appended, less those that were removed while they were held. */
  readonly appendedCount: number;
}

/** The `view` point: which items are shown in what order, and news of changes to them. */
export interface ViewExtension<T> extends SourceExtension<T>, Arrangement<T> {
  /** Makes the view that carries out the rules, in place of the built-in one. */
  createView?: CreateView<T>;
  /** @deprecated Use `createView`. While it is set, the built-in view leaves the rules to another `step`. */
  arranger?: object;
  sorter?: Sorter<T>;
  /** Set in a tree. */
  hierarchy?: Hierarchy<T>;
  /** Whether the feature has read what items hold, so that a change inside a child of the element has to be an edit. */
  readsContent?(): boolean;
  /** The fields that rows show, where a feature draws them. */
  fields?: readonly string[];
  /** Has the owner of the data sort or filter it. A field that is left out stays as it was. */
  ask?(query: SourceQuery): void;
  /** Whether the rows are not yet those of the filter that was last asked for. */
  isBehind?(): boolean;
  /** Runs a jump that is meant for the rows of a new query, once those are shown. */
  whenAnswered?(move: () => void): void;
  /** Given by a source that grows page by page. */
  beyond?(edge: Edge): EdgeState;
  /** Reads the page that has failed at this edge again, and no other. */
  retryBeyond?(edge: Edge): void;
  /** Hears that `beyond` gives something else for either edge. That may be during a frame, or between two. */
  onEdgeChange?(): void;
  /**
   * Brings in an item that is not shown, for `scrollToId`, and resolves to whether it could.
   *
   * @param arrive Makes the jump. Call it in the update that shows the item.
   */
  seekId?(id: ItemId, arrive: () => void): Promise<boolean>;
  /** How such a jump stands, for the sign at this edge. `retryBeyond` makes one that has failed again. */
  seekStateAt?(edge: Edge): 'awaited' | 'failed' | undefined;
  isSeeking?(): boolean;
  /** Whether items are on their way that will come between those that are shown, as the branches of a tree do. */
  isFillingIn?(): boolean;
  arrivals?: Arrivals<T>;
  /** Hears of an update, or with no `changes` a removal, by an id that no item has. That item may be on its way. */
  onMissedEdit?(id: ItemId, changes?: Partial<T>): void;
}

/** The `rows` point: what rows hold, how they look, and which are drawn. */
export interface RowExtension<T> extends DrawingExtension<T> {
  /** A column for a table to put before its own. */
  leadColumn?: TableColumn<T>;
  /** Set where rows are made of cells. */
  columns?: ShownColumns<T>;
  /** What an item's annex holds, so that its text can be read without drawing it. */
  annexContent?(item: T, index: number): RowContent;
}

/** How the reader chooses items. */
export interface SelectionHandler {
  /** `extend` is a choice with Shift held; `enter` is one made with the Enter key. */
  choose(index: number, how: 'pick' | 'extend' | 'enter', from: number): void;
  /** @deprecated Use `commands` of the `input` point. It gets a key with Ctrl or Cmd held, and returns whether it took it. */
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

/** The `input` point: clicks and keys. */
export interface InputExtension extends HandlerExtension {
  /** `undefined` where nothing can be chosen. */
  selectionHandler?: SelectionHandler | undefined;
  /** @deprecated Use `selectionHandler`. */
  chooser?: SelectionHandler | undefined;
  /** Whether a click on this row only moves the cursor, since the row has a control to choose it by. */
  ignoresClick?(row: HTMLElement): boolean;
  focusOnClick?: boolean;
  /** Ways to read an item's text for type-ahead, the likeliest first. */
  texts?(): ((item: unknown) => string)[];
  /** The element to make active in place of the cursor's row, which is given if it is drawn. */
  activeIn?(row: HTMLElement | undefined): HTMLElement | undefined;
}

/** A feature's own state in a snapshot, which has it as `parts[name]`. */
export interface SnapshotPart {
  name: string;
  /** Gives plain JSON, or `undefined` for nothing. */
  save(): unknown;
  /**
   * Called only for a snapshot that has this part: at once, before the place is looked for, and whether or not the data
   * has arrived. It may come from storage, so check it. What this throws is reported, and the rest is restored.
   */
  restore(saved: unknown): void;
}

/** The `snapshot` point: what a feature adds to saving and restoring. */
export interface SnapshotExtension {
  part?: SnapshotPart;
  save?(snapshot: ScrollSnapshot): void;
  /** Called at once, whether or not the data has arrived. */
  begin?(snapshot: ScrollSnapshot): void;
  /** Called when the snapshot's item is there, `shift` indexes from where it was. */
  finish?(snapshot: ScrollSnapshot, shift: number): void;
  /** In place of `finish` for a snapshot with `selectedRanges` of items in memory, if the view has been moved meanwhile. */
  finishElsewhere?(snapshot: ScrollSnapshot, shift: number): void;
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

/** What each point holds: `all` its extensions in order, and of each member the value that counts. */
export type Points<T> = { readonly [Name in keyof Extensions<T>]: Point<Extensions<T>[Name]> } & {
  readonly rows: { readonly item: ItemConfig<T> };
  readonly scroll: { readonly scroller: Scroller; readonly scrollsItself: boolean; readonly horizontal: boolean };
};

/** The engine holds every point, though its own type names only the members that the core reads. */
export function pointsOf<T>({ points }: { points: Plans<T> }): Plans<T> & Points<T> {
  return points as Plans<T> & Points<T>;
}
