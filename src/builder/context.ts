import type { Emitter } from '../common/emitter.js';
import type { ItemModel, VListItem } from '../core/data/model.js';
import type { DataChange } from '../core/data/source.js';
import type { EditType } from '../core/data/view.js';
import type { ListEvents } from '../core/engine/event-queue.js';
import type { FrameState } from '../core/engine/frame.js';
import type { ListJumps } from '../core/engine/jumps.js';
import type { ListCursor } from '../core/input/cursor.js';
import type { ListGeometry } from '../core/layout/extension.js';
import type { DOMStructure } from '../core/render/dom.js';
import type { DrawnRows } from '../core/render/extension.js';
import type { SizeWatcher } from '../core/render/watcher.js';
import type { ReaderPlace } from '../core/scroll/anchor.js';
import type { BuilderConfig, ResolvedBuilderConfig } from './config.js';
import type { VListEvents } from './events.js';
import type { Extensions, Points } from './extensions.js';

/** The stages of a list, and the points at which a feature extends them. Built-in features have nothing else. */
export interface FeatureContext<T = VListItem> {
  readonly dom: DOMStructure;
  readonly emitter: Emitter<VListEvents<T>>;
  readonly rawConfig: BuilderConfig<T>;
  readonly config: ResolvedBuilderConfig;
  /** Methods to add to the list, by name. */
  readonly methods: Map<string, (...values: never[]) => unknown>;
  readonly destroyHandlers: (() => void)[];
  readonly isDestroyed: boolean;

  /** Gives the list a property, until the feature is torn down. */
  defineProperty(name: string, accessors: { get(): unknown; set?(value: unknown): void }): void;
  /** Adds to a point, until the feature is torn down. Give the same object again after changing it. */
  extend<Name extends keyof Extensions<T>>(point: Name, extension: Extensions<T>[Name]): void;
  /** During `setup`, they hold only what the features before this one gave. */
  readonly points: Points<T>;
  /** State that outlasts the feature's setup, under a name of its choice. Those that begin with `vlist:` are taken. */
  retain<State>(name: string, create: () => State): State;
  /** Whether the list has a feature of this name. In a destroy handler, it tells a new setup from the end. */
  uses(name: string): boolean;

  readonly model: ItemModel<T>;
  readonly geometry: ListGeometry;
  readonly place: ReaderPlace;
  readonly jumps: ListJumps;
  readonly cursor: ListCursor;
  readonly frame: FrameState;
  readonly renderer: DrawnRows;
  readonly watcher: SizeWatcher;
  readonly events: ListEvents;

  /** Takes in the reader's scrolling, makes `change`, draws the result, and then sends the events. */
  update(change?: () => void): void;
  /** Runs an edit that makes `change` to the items as given. The view follows at the cost of that. */
  edit(change: DataChange, apply: () => void): void;
  /** Runs a step by which the view shows other items while those as given stay, and which returns its splices. */
  reshow(change: () => DataChange): void;
  /** Tells the features and `data:change` of an edit, with the items that it removed and its first source index. */
  edited(type: EditType, removed?: readonly T[], sourceIndex?: number): void;
  /** Runs an edit of the source after which any item may be anywhere. */
  replace(edit: () => void): void;
  /** Takes in scrolling whose event has not arrived yet, so that a getter is never behind the browser. */
  catchUp(): void;
}

export function addMethods<T>({ methods }: FeatureContext<T>, api: object): void {
  for (const [name, method] of Object.entries(api)) methods.set(name, method as () => unknown);
}

/** The list's outermost element: `<v-list>`, or the builder's root. */
export function outerOf<T>({ dom, rawConfig }: FeatureContext<T>): HTMLElement {
  return rawConfig.rowHost ?? dom.root;
}
