import type { DataChange, Source, Splice } from './source.js';

export type EditType = 'insert' | 'update' | 'remove' | 'move' | 'replace';

/** What the core takes from the `view` point: the source to show, and who hears of changes to it. */
export interface SourceExtension<T> {
  /**
   * Gives the source to show in place of `source`, which is what the steps before this one gave.
   * It is asked often, and must give the same object for as long as it means the same.
   */
  step?(source: Source<T>): Source<T>;
  /** Reads the data again, for `reload()`. */
  reload?(options: { skipInitialLoad?: boolean; keepRows?: boolean }): Promise<void>;
  /**
   * Brings in the first or the last items, for `scrollToEnd`, Home and End. Returns false where the rows that are there
   * will do.
   *
   * @param arrive Makes the jump. Call it in the update that shows them.
   */
  seekEdge?(edge: 'start' | 'end', arrive: () => void): boolean;
  /** Gives up what is being sought, since a newer jump has come. */
  endSeek?(): void;
  /** The indexes that the next change must be able to map. Called just before the items are replaced. */
  tracked?(): number[];
  /**
   * Hears of an edit of the items as given, ahead of the view that arranges them.
   *
   * @param edition Theirs before the edit.
   * @param map Gives an item's source index now from the one before, or -1 if it is gone.
   */
  onSplice?(splices: readonly Splice[], edition: object | undefined, map: DataChange['map']): void;
  /** The index of an item that is to stay where it is in the view while others are moved past it, or -1. */
  steadyIndex?(): number;
  /** A splice that removes and adds nothing says that the config changed, and no item moved. */
  onChange?(change: DataChange): void;
  /** Follows an edit through the list's methods, with the items that it removed and its first source index. */
  onEdit?(type: EditType, removed: readonly T[], sourceIndex: number): void;
}
