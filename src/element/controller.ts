import type { VListFeature } from '../builder/feature.js';
import type { VList } from '../builder/list.js';
import { Setup } from '../builder/setup.js';
import { toError } from '../common/errors.js';
import { isSameList, Memo } from '../common/memo.js';
import type { ItemKey } from '../core/data/model.js';
import type { VListEvents } from '../core/engine/events.js';
import type { RowContent } from '../core/render/item-config.js';
import type { Host, Share } from '../contract/host.js';
import type { CodeWait } from './code-wait.js';
import { type ElementContent, isForLit, renderable, skeleton, textContent } from '../contract/content.js';
import { EVENT_NAMES, Outbox } from './events.js';
import { Feed, kindOf, type Offer } from '../contract/data-source.js';
import { LightDom } from './light-dom.js';
import { keyOf, listConfigOf } from './list-config.js';
import { createMemory } from './memory.js';
import type { CapabilityName } from './needs.js';
import type { HostElement } from './properties.js';
import { capabilityOf, loading, provided } from './feature-code.js';
import { requesting, type Requests } from './requests.js';
import { Rows } from './rows.js';
import { Shares } from './attached-features.js';
import { adoptSheets } from './sheets.js';
import { Status } from './status.js';
import type { Compile } from './template.js';
import { Values } from './values.js';
import { type Wishes, wishesOf } from './resolved-options.js';

/** The changes that need no new config: those of data alone, and of callbacks that are looked up as they are called. */
const LIGHT_CHANGES = ['items', 'selected', 'customValidity', 'renderRow', 'releaseRow', 'code'];

/** Keeps a built list in step with the element's properties, children and connection. */
export class ListController<T> implements Host<T> {
  readonly element: HostElement<T> & { requestUpdate(): void };
  readonly internals: ElementInternals;
  readonly frame = Object.assign(document.createElement('div'), { className: 'frame' });
  readonly feed = new Feed<T>();
  readonly requests: Requests<T>;
  readonly wait: CodeWait<T> | undefined = loading.waitOf?.<T>(this);
  readonly renderable = renderable;
  readonly lightDom: LightDom<T>;
  readonly rows: Rows<T>;
  readonly outbox: Outbox;
  readonly values = new Values<T>({
    changed: (name, undo, redo) => {
      this.wait?.backlog.noteChange(undo, redo);
      this.changed(name);
    },
    refused: (error, context) => this.report(error, context),
    refusedSetting: () => {
      this.callFor('hints');
      this.changed('code');
    },
  });
  readonly shares: Shares<T> = new Shares(this);
  #setup: Setup<T> | undefined;
  #features: VListFeature<T>[] | undefined;
  readonly #status: Status;
  readonly #key = new Memo<ItemKey<T> | undefined>();
  /** False before the list is built and after it has been released. */
  #isLive = false;
  /** Whether the list has been connected since it was built, so that its end is news to the page. */
  #wasConnected = false;
  #hadTemplates = false;
  /** Set when someone else has taken rows away, until they are drawn again. */
  #hasLostRows = false;
  /** Set while the config cannot work. A list that was there goes on with the config before. */
  #configError: Error | undefined;
  /** The names of what has changed since the list last took it in. */
  readonly #changed = new Set<string>();
  readonly #calledFor = new Set<string>();

  constructor(element: HostElement<T> & { requestUpdate(): void }) {
    this.element = element;
    this.internals = element.attachInternals();
    this.lightDom = new LightDom(
      element,
      () => this.#setup?.engine.renderer,
      () => this.changed('children'),
    );
    this.rows = new Rows(element, this.toRowContent);
    this.outbox = new Outbox(element);
    this.requests = new requesting.Requests(element);
    this.#status = new Status(this.internals.states);
    this.frame.append(this.#status.element);
  }

  get list(): VList<T> | undefined {
    return this.#setup?.list;
  }

  get viewport(): HTMLElement | undefined {
    return this.list?.element.firstElementChild as HTMLElement | undefined;
  }

  get wishes(): Wishes<T> {
    return wishesOf(this.element);
  }

  get isDisabled(): boolean {
    return this.values.get('formDisabled') || this.element.disabled;
  }

  readonly compile: Compile = (template) => template && this.shares.find('compile')?.(template);

  /** Turns what a user's function returned into what the builder takes. */
  readonly toRowContent = (content: ElementContent): RowContent => {
    if (!isForLit(content)) return typeof content === 'number' ? textContent(`${content}`) : (content as RowContent);
    const drawLit = this.shares.find('drawLit');
    if (!drawLit) this.callFor('lit');
    return drawLit?.(content) ?? skeleton();
  };

  getWarner(): Share<T>['warnOfField'] {
    this.callFor('hints');
    return this.shares.find('warnOfField');
  }

  readerOf(name: CapabilityName): Share<T> | undefined {
    return capabilityOf(name)?.attach(this);
  }

  loadCode(name: CapabilityName): Promise<void> {
    return loading.load(name);
  }

  callFor(name: CapabilityName | 'list'): void {
    if (this.#calledFor.has(name)) return;
    this.#calledFor.add(name);
    this.changed('code');
  }

  changed(name: string): void {
    this.#changed.add(name);
    // A sync that is running takes it in.
    if (!this.outbox.isHeld) this.element.requestUpdate();
  }

  report(error: Error, context: string): void {
    this.outbox.keepError(error, context);
    this.element.requestUpdate();
  }

  connect(): void {
    adoptSheets(this.element);
    this.lightDom.start();
    this.#wasConnected = true;
    this.changed('connection');
  }

  /** Waits a moment, since an element that is only being moved is connected again at once. */
  releaseIfLeft(): void {
    queueMicrotask(() => {
      if (this.element.isConnected) return;
      this.lightDom.stop();
      this.requests.foresee?.();
      for (const share of this.shares.all) share.release?.();
      this.list?.destroy();
      this.#wasConnected = false;
    });
  }

  /** The list is `undefined` only while its code is missing, or if its config cannot work. */
  sync(): VList<T> | undefined {
    const { outbox, wait } = this;
    if (outbox.isHeld) return this.list;
    outbox.isHeld = true;
    for (const watcher of [this.lightDom, ...this.shares.all]) watcher.poll?.();
    outbox.isHeld = this.#changed.size > 0 || !(this.#isLive || this.#configError);
    if (!outbox.isHeld) return this.list;
    // A template that runs meanwhile may change more.
    do {
      const offer = this.#readOffer();
      const missing = this.#gather(offer);
      if (wait?.sendFor(missing, offer)) break;
      try {
        this.#takeChanges(offer);
        this.#configError = undefined;
      } catch (thrown) {
        const error = toError(thrown);
        if (error.message !== this.#configError?.message) this.report(error, 'config');
        this.#configError = error;
      }
    } while (this.#changed.size);
    if (wait?.isWaiting && this.#hasLostRows) this.#setup?.engine.update();
    outbox.isHeld = false;
    if (wait?.catchUp()) return this.sync();
    // A method was called on an element that is not in a document, which must hold on to nothing.
    if (!this.element.isConnected) this.releaseIfLeft();
    this.showState();
    outbox.sendHeld();
    return this.list;
  }

  /** Updates all that follows from the list's total and selection. */
  showState(): void {
    const { feed, viewport, shares, wait } = this;
    const error = wait?.failure ?? this.#configError ?? feed.error;
    const isLoading = feed.isLoading || wait?.isWaiting;
    const hasRows = !!this.list?.total && this.#isLive;
    const status = hasRows && !wait?.failure ? undefined : error ? 'error' : isLoading ? 'loading' : 'empty';
    const empty = status === 'empty' && shares.find('emptyWords')?.();
    this.#status.show(status, { ...this.element.words, ...(empty && { empty }) }, error, hasRows);
    if (!feed.adapter && viewport) viewport.ariaBusy = feed.isLoading ? 'true' : null;
    for (const share of shares.all) share.showState?.();
  }

  #readOffer(): Offer<T> {
    const { element, lightDom } = this;
    const { adapter, src, followLinks } = element;
    this.#hasLostRows = lightDom.read() || this.#hasLostRows;
    return {
      adapter,
      assigned: this.values.get('items'),
      src,
      followLinks,
      script: lightDom.script,
      howToRead: `${element.itemsPath} ${element.delimiter} ${element.headerLine}`,
    };
  }

  /** Attaches the capabilities that the data and the settings need, and returns those whose code is missing. */
  #gather(offer: Offer<T>): CapabilityName[] {
    const { element, lightDom } = this;
    const { template, placeholder } = element;
    return this.shares.gather({
      ...this.wishes,
      element,
      kind: kindOf(offer),
      isDisabled: this.isDisabled,
      hasChildren: lightDom.hasItems,
      markup: [...lightDom.templates, template, placeholder].map((each) => (each as Element)?.outerHTML).join(''),
      hasCustomValidity: !!this.values.get('customValidity'),
      calledFor: this.#calledFor,
      provided,
    });
  }

  #takeChanges(offer: Offer<T>): void {
    const { feed, shares } = this;
    const changed = new Set(this.#changed);
    this.#changed.clear();
    const oldKind = feed.kind;
    const isOtherSource = feed.choose(offer);

    for (const name of LIGHT_CHANGES) changed.delete(name);
    if (!this.#hadTemplates && !this.lightDom.templates.length) changed.delete('children');
    const change = { isOtherSource, hasNewSettings: changed.size > 0 };
    for (const share of shares.all) share.beforeSync?.(change);
    try {
      const features = shares.features();
      const isNewConfig = changed.size || feed.kind !== oldKind || !isSameList(this.#features, features);
      if (!this.#isLive || isNewConfig || this.#configError) feed.handOver((items) => this.#build(items, features));
    } finally {
      // Also where the new config was refused, since the list goes on with the old one.
      if (this.#isLive) feed.handOver((items) => items && !feed.adapter && this.list?.setItems(items));
    }
    const list = this.list as VList<T>;
    for (const share of shares.all) share.afterSync?.(list, change);
    if (this.#hasLostRows) this.#setup?.engine.update();
    this.#hasLostRows = false;
  }

  #build(items: readonly T[] | undefined, features: VListFeature<T>[]): void {
    const { element, isDisabled } = this;
    const { templates } = this.lightDom;
    const areElements = this.feed.kind === 'children';
    const config = listConfigOf(element, {
      container: this.frame,
      items,
      content: this.rows.content(templates, this.compile, this.shares.find('content'), areElements),
      key: this.#key.get([element.itemKey, areElements], () => keyOf(element.itemKey, areElements)),
    });
    this.#hadTemplates = templates.length > 0;

    const setup = this.#setup ?? new Setup<T>(element, createMemory());
    const wasLive = this.#isLive;
    const list = setup.configure(config, features, this.shares.find('gate'));
    this.#setup = setup;
    this.#features = features;
    this.#isLive = true;
    if (!wasLive) for (const name of EVENT_NAMES) list.on(name, (detail) => this.#onEvent(name, detail));

    const viewport = this.viewport as HTMLElement;
    viewport.ariaDisabled = isDisabled ? 'true' : null;
    if (isDisabled) viewport.tabIndex = -1;
  }

  #onEvent(name: (typeof EVENT_NAMES)[number], detail: unknown): void {
    const { feed } = this;
    const failure = name === 'error' && (detail as VListEvents<T>['error']);
    if (name === 'destroy') this.#isLive = false;
    if (name === 'load:start' || name === 'load:end') feed.isLoading = name === 'load:start';
    if (name === 'load:end') feed.error = undefined;
    if (failure && failure.context === 'adapter.read') feed.error = failure.error;
    for (const share of this.shares.all) share.onEvent?.(name);
    const isOtherStatus = /^(range|data)/.test(name) && this.#status.element.hidden !== !!this.list?.total;
    if (isOtherStatus || /^(load|selection|filter|error)/.test(name)) this.showState();
    if (name !== 'destroy' || this.#wasConnected) this.outbox.send(name, detail);
  }
}
