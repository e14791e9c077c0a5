import type { PropertyDeclarations } from 'lit';
import { badValue, listError, toError } from '../common/errors.js';
import { createList, type TableColumn, type VList, type VListItem } from '../index.js';
import { Feed } from './data/feed.js';
import { dispatch, EVENT_NAMES } from './events.js';
import { FormElement } from './form-element.js';
import { updateName } from './naming.js';
import { LightDom } from './light-dom.js';
import { listConfigOf } from './list-config.js';
import { Rows } from './rows.js';
import { toArray } from './settings.js';
import { adoptSheets } from './sheets.js';
import { Status } from './status.js';
import { givenColumns, inferColumnsAgain } from './table-columns.js';
import { warnOfMissingFields } from './template/field-check.js';

/** Keeps a built list in step with the element's properties, children and connection. */
export class ListHost<T> extends FormElement<T> {
  /** @internal */
  static override properties: PropertyDeclarations = { items: { noAccessor: true } };

  /** @internal */
  protected readonly feed = new Feed<T>({
    started: () => queueMicrotask(() => this.#send('load:start', { offset: 0, limit: Infinity })),
    ended: (items) => {
      this.settingChanged('items');
      this.sync();
      if (!items) return;
      const { earlyEdits = [] } = this.feed;
      this.feed.earlyEdits = undefined;
      for (const edit of earlyEdits) edit();
      this.#send('load:end', { items, total: items.length, offset: 0 });
    },
    failed: (error, context) => this.reportLater(error, context),
  });
  readonly #frame = Object.assign(document.createElement('div'), { className: 'frame' });
  readonly #status = new Status(this.internals.states);
  readonly #rows = new Rows<T>(this);
  readonly #lightDom = new LightDom(this, () => this.settingChanged('children'));
  #list: VList<T> | undefined;
  /** False before the list is built and after it has been released. */
  #isLive = false;
  /** Whether the list has been connected since it was built, so that its end is news to the page. */
  #wasConnected = false;
  #isSyncing = false;
  /** Events wait until a change is complete, so that their listeners can call the element. */
  readonly #heldEvents: (() => void)[] = [];
  /** Set while the config cannot work. A list that was there goes on with the config before. */
  #configError: Error | undefined;
  /** The names of what has changed since the list last took it in. */
  readonly #changed = new Set<string>();
  readonly #errors: { error: Error; context: string }[] = [];
  #assigned: { items: readonly T[]; given: unknown } | undefined;
  #inferredColumns: TableColumn<T>[] = [];
  #isHorizontalTable = false;

  /**
   * The items: any array, or JSON as an attribute. It reads as what is shown. Assigning the array that was last assigned does nothing.
   * @attr items
   */
  get items(): readonly T[] {
    return this.#list || this.isConnected ? (this.sync()?.items ?? []) : (this.#assigned?.items ?? []);
  }

  set items(given: readonly (VListItem extends T ? unknown : T)[] | string | null | undefined) {
    if ((given ?? undefined) !== this.#assigned?.given) this.assignItems(given);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptSheets(this);
    this.#lightDom.start();
    this.#wasConnected = true;
    this.settingChanged('connection');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#releaseIfLeft();
  }

  /** The frame is there before the first update, since any getter may build the list ahead of it. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#frame);
    this.#frame.append(this.#status.element);
    return root;
  }

  protected override updated(): void {
    if (this.isConnected) this.sync();
    for (const detail of this.#errors.splice(0)) this.#send('error', detail);
  }

  /** @internal */
  protected get viewport(): HTMLElement | undefined {
    return this.#list?.element.firstElementChild as HTMLElement | undefined;
  }

  /** @internal */
  protected settingChanged(name: string): void {
    this.#changed.add(name);
    this.requestUpdate();
  }

  /** @internal Errors wait for the next update, since the page may not have had the chance to listen yet. */
  protected reportLater(error: Error, context: string): void {
    this.#errors.push({ error, context });
    this.requestUpdate();
  }

  /** @internal */
  protected assignItems(given: unknown): void {
    const isUnset = given === null || given === undefined || given === '';
    const items = isUnset ? undefined : (toArray(given) as T[] | undefined);
    if (!items && !isUnset) return this.reportLater(badValue('items', given, 'an array, or the JSON of one'), 'items');
    this.#assigned = items && { items, given };
    this.settingChanged('items');
  }

  /** @internal Brings the list up to date now, and returns it. It is `undefined` only if its config cannot work. */
  protected sync(): VList<T> | undefined {
    if (this.#lightDom.hasNews()) this.#changed.add('children');
    const isCurrent = !this.#changed.size && (this.#isLive || this.#configError);
    if (this.#isSyncing || isCurrent) return this.#list;
    this.#isSyncing = true;
    // A template that runs meanwhile may change more.
    do {
      try {
        this.#takeChanges();
        this.#configError = undefined;
      } catch (thrown) {
        const error = toError(thrown);
        if (error.message !== this.#configError?.message) this.reportLater(error, 'config');
        this.#configError = error;
      }
    } while (this.#changed.size);
    this.#isSyncing = false;
    // A method was called on an element that is not in a document, which must hold on to nothing.
    if (!this.isConnected) this.#releaseIfLeft();
    this.showState();
    while (this.#heldEvents.length) this.#heldEvents.shift()?.();
    return this.#list;
  }

  /** @internal Updates all that follows from the list's total and selection. */
  protected showState(): void {
    const { feed, viewport } = this;
    const list = this.#list;
    const error = this.#configError ?? feed.error;
    const status = list?.total && this.#isLive ? undefined : error ? 'error' : feed.isLoading ? 'loading' : 'empty';
    this.#status.show(status, this.words, error);
    if (!feed.adapter && viewport) viewport.ariaBusy = feed.isLoading ? 'true' : null;
    this.updateForm(list);
  }

  #takeChanges(): void {
    const { feed } = this;
    const changed = new Set(this.#changed);
    this.#changed.clear();
    const oldKind = feed.kind;
    const oldTemplates = this.#lightDom.templates.length;
    const isOtherSource = this.#chooseData();

    // Changes of data alone need no new config, and the row callbacks are looked up as they are called.
    for (const name of ['items', 'selected', 'releaseRow']) changed.delete(name);
    const renderRowChange = this.#rows.renderRowChange();
    if (renderRowChange !== 'switched') changed.delete('renderRow');
    if (!oldTemplates && !this.#lightDom.templates.length) changed.delete('children');
    const oldColumns = this.#inferredColumns;
    if (isOtherSource) this.#inferredColumns = [];
    if (this.layout === 'table' && (feed.fresh || changed.size || feed.adapter)) {
      this.#inferredColumns = inferColumnsAgain(feed.fresh ?? this.#list?.items ?? [], this.#inferredColumns);
    }
    const isNewConfig = changed.size || this.#inferredColumns !== oldColumns || feed.kind !== oldKind;
    try {
      if (!this.#isLive || isNewConfig || this.#configError) feed.handOver((items) => this.#build(items));
    } finally {
      // Also where the new config was refused, since the list goes on with the old one.
      if (this.#isLive) feed.handOver((items) => items && !feed.adapter && this.#list?.setItems(items));
    }
    if (renderRowChange === 'replaced') this.#list?.refresh();

    const list = this.#list as VList<T>;
    updateName(this, this.internals, this.viewport as HTMLElement);
    // Ids mean nothing in another source, but for those of a snapshot that waits for it.
    const waiting = isOtherSource ? list.getScrollSnapshot?.() : undefined;
    this.applySelection(list, isOtherSource && !(waiting?.total && !list.total) ? [] : undefined);
    this.#checkFields();
  }

  /** Returns whether one remote source gave way to another. */
  #chooseData(): boolean {
    const { feed, adapter, src, itemsPath, pageSize } = this;
    const lightDom = this.#lightDom;
    const assigned = this.#assigned;
    lightDom.read(!!(adapter ?? assigned ?? src), () =>
      feed.kind === 'children' && !feed.fresh ? (this.#list?.items as readonly Element[]) : lightDom.items,
    );
    const { script, items: children } = lightDom;
    return feed.choose({ adapter, assigned, src, script, children, itemsPath, pageSize }, this.isConnected);
  }

  #build(items: readonly T[] | undefined): void {
    const { templates } = this.#lightDom;
    const { isDisabled } = this;

    const config = listConfigOf(this, {
      container: this.#frame,
      rows: this.#rows,
      templates,
      items,
      itemsAreElements: this.feed.kind === 'children',
      adapter: this.feed.adapter,
      tableColumns: givenColumns<T>(this.columns, templates, this) ?? this.#inferredColumns,
      selection: {
        initial: this.#list ? undefined : this.takeInitialSelection(),
        readOnly: isDisabled,
        onInput: () => this.announceInput(),
      },
    });

    this.#checkOrientation();
    const wasLive = this.#isLive;
    const list = (this.#list = createList(config, this.#list));
    this.#isLive = true;
    if (!wasLive) for (const name of EVENT_NAMES) list.on(name, (detail) => this.#onEvent(name, detail));

    const viewport = this.viewport as HTMLElement;
    const isChoice = !!config.selection;
    viewport.ariaDisabled = isDisabled ? 'true' : null;
    viewport.ariaRequired = this.required && isChoice && this.layout !== 'table' ? 'true' : null;
    if (isDisabled) viewport.tabIndex = -1;
  }

  #checkOrientation(): void {
    const isBad = this.layout === 'table' && this.orientation === 'horizontal';
    if (isBad && !this.#isHorizontalTable)
      this.reportLater(listError('orientation must be vertical in a table, but is "horizontal".'), 'attribute');
    this.#isHorizontalTable = isBad;
  }

  #checkFields(): void {
    const list = this.#list as VList<T>;
    const { compiled } = this.#rows;
    if (!compiled || this.layout === 'table') return;
    const loaded = this.feed.adapter && list.items;
    warnOfMissingFields(compiled, loaded?.length ?? list.total, (index) =>
      loaded ? loaded[index] : list.getItemAt(index),
    );
  }

  #onEvent(name: (typeof EVENT_NAMES)[number], detail: unknown): void {
    const { feed } = this;
    const failure = name === 'error' && (detail as { error: Error; context: string });
    if (name === 'destroy') this.#isLive = false;
    if (name === 'selection:change') this.selectionChanged();
    if (name === 'load:start') feed.isLoading = true;
    if (name === 'load:end') Object.assign(feed, { isLoading: false, error: undefined });
    if (failure && failure.context === 'adapter.read') feed.error = failure.error;
    // The first page may bring a table's columns.
    if (name === 'load:end' && !this.#inferredColumns.length) this.settingChanged('items');
    if (
      /^(load|selection|error)/.test(name) ||
      (name === 'range:change' && this.#status.element.hidden !== !!this.#list?.total)
    )
      this.showState();
    if (name !== 'destroy' || this.#wasConnected) this.#send(name, detail);
  }

  #send(name: string, detail: unknown): void {
    if (this.#isSyncing || this.#heldEvents.length) this.#heldEvents.push(() => dispatch(this, name, detail));
    else dispatch(this, name, detail);
  }

  /** Waits a moment, since an element that is only being moved is connected again at once. */
  #releaseIfLeft(): void {
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#lightDom.stop();
      this.feed.stop();
      this.#list?.destroy();
      this.#wasConnected = false;
    });
  }
}
