import type { VListFeature } from '../builder/feature.js';
import type { VList } from '../builder/list.js';
import type { Gate } from '../builder/setup.js';
import type { Checked } from '../values/field-check.js';
import type { Formatting } from '../common/formatting.js';
import type { warnOfField } from '../common/hints.js';
import type { Formatter } from '../values/patterns.js';
import type { ItemId } from '../core/data/model.js';
import type { ReaderHost, Readers } from '../features/files/parse.js';
import type { ItemConfig, RowContent } from '../core/render/item-config.js';
import type { ElementContent, renderable } from './content.js';
import type { Outbox } from '../element/events.js';
import type { Feed } from './data-source.js';
import type { LightDom } from '../element/light-dom.js';
import type { HostElement } from '../element/properties.js';
import type { Requests } from '../element/requests.js';
import type { Rows } from '../element/rows.js';
import type { Compile, Template } from '../element/template.js';
import type { Values } from '../element/values.js';
import type { Wishes } from '../element/resolved-options.js';

/** What a capability can see and do of the element. It imports nothing but types from the shell, and so can come alone. */
export interface Host<T> extends Checked, Formatting, ReaderHost {
  readonly element: HostElement<T>;
  readonly internals: ElementInternals;
  readonly values: Values<T>;
  readonly wishes: Wishes<T>;
  readonly feed: Feed<T>;
  readonly lightDom: Pick<LightDom<T>, 'templates' | 'script' | 'hasItems'>;
  readonly rows: Pick<Rows<T>, 'template'>;
  readonly requests: Pick<Requests<T>, 'send' | 'complete'>;
  readonly outbox: Pick<Outbox, 'send' | 'keepError'>;
  /** The list as it is, which may not have taken in the latest settings. */
  readonly list: VList<T> | undefined;
  readonly viewport: HTMLElement | undefined;
  /** By its own attribute or by a `<fieldset>`. */
  readonly isDisabled: boolean;
  readonly compile: Compile;
  readonly renderable: typeof renderable;
  readonly toRowContent: (content: ElementContent) => RowContent;
  /** Asks for an update. The name `items` says that only the data is other than it was. */
  changed(name: string): void;
  /** Says that a capability is needed from now on, though no setting shows it. */
  callFor(name: string): void;
  /** Brings the list up to date now. */
  sync(): VList<T> | undefined;
  /** Updates all that follows from the list's total and selection. */
  showState(): void;
  /** Sends an `error` event after the next update. */
  report(error: Error, context: string): void;
}

/** What an update of the element is about. */
export interface Change {
  /** One remote source gave way to another, whose ids and fields have nothing to do with its own. */
  isOtherSource: boolean;
  hasNewSettings: boolean;
}

/** A capability's share of one element. Once it is attached, its hooks run whether or not it is still needed. */
export interface Share<T> extends Readers {
  /** What it adds to the list while it is needed. */
  features?(): VListFeature<T>[];
  /** The values that `features` depends on, beside the `config` property. While they stay, so do the features. */
  reads?(): readonly unknown[];
  /** Tells the host now of changes that it would hear of a moment later. */
  poll?(): void;
  /** Runs when the data has been picked, before the list takes in the change. */
  beforeSync?(change: Change): void;
  afterSync?(list: VList<T>, change: Change): void;
  /** Updates what follows from the list's total and selection. */
  showState?(): void;
  onEvent?(name: string): void;
  /** Follows an edit through the element, which `repeat` makes again. */
  onEdit?(wasEmpty: boolean, repeat: () => void): void;
  /** Runs before the list reloads. What it returns is asked afterwards for the end of its own loading. */
  onReload?(skipsLoad: boolean): () => Promise<void> | undefined;
  /** The element has left the document. */
  release?(): void;
  compile?(element: HTMLTemplateElement): Template;
  /** The words for an empty list, where they are others than the usual. */
  emptyWords?(): string | undefined;
  selectedIds?(): ItemId[] | undefined;
  content?: Pick<ItemConfig<T>, 'renderRow' | 'releaseRow'>;
  warnOfField?: typeof warnOfField;
  format?: Formatter;
  drawLit?(content: unknown): RowContent;
  gate?: Gate;
}

/** The default export of each `capabilities/<name>/element.ts`. */
export interface Capability {
  styles?: string;
  attach<T>(host: Host<T>): Share<T>;
}
