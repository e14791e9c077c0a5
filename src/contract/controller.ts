import type { VListFeature } from '../builder/feature.js';
import type { VList } from '../builder/list.js';

/** What an update of the element is about. */
export interface Change {
  /** One remote source gave way to another, whose ids and fields have nothing to do with its own. */
  isOtherSource: boolean;
  hasNewSettings: boolean;
}

/**
 * A feature's part in the life of one element, after the pattern of Lit's reactive controllers. Once it is attached, its
 * hooks run whether or not the feature is still needed.
 */
export interface FeatureController {
  /** What it adds to the list while it is needed. */
  features?(): VListFeature<unknown>[];
  /** The values that `features` depends on, beside the `config` property. While they stay, so do the features. */
  reads?(): readonly unknown[];
  /** Runs before each update, to tell the host of changes that an observer would report only a moment later. */
  poll?(): void;
  /** Runs when the data has been picked, before the list takes in the change. */
  hostUpdate?(change: Change): void;
  hostUpdated?(list: VList<unknown>, change: Change): void;
  /** The element has left the document, and has not merely been moved. */
  hostDisconnected?(): void;
  /** Updates what follows from the list's total and selection. */
  showState?(): void;
  onEvent?(name: string): void;
  /** Follows an edit through the element. `repeat` makes the same edit again. */
  onEdit?(wasEmpty: boolean, repeat: () => void): void;
  /** Runs before the list reloads. What it returns is called afterwards, and resolves when its own loading ends. */
  onReload?(skipsLoad: boolean): () => Promise<void> | undefined;
}
