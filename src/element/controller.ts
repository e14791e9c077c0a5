import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { VListEvents } from '../builder/events.js';
import { pointsOf } from '../builder/extensions.js';
import type { VListFeature } from '../builder/feature.js';
import type { VList } from '../builder/list.js';
import { Memory } from '../builder/memory.js';
import { Setup } from '../builder/setup.js';
import { checkChoice, toError } from '../common/errors.js';
import { type Cleanup, listen, windowOf } from '../common/listen.js';
import { isSameList, Memo } from '../common/memo.js';
import { onceEach } from '../common/warnings.js';
import { LAYOUTS } from '../contract/base-settings.js';
import type { ElementContent } from '../contract/content.js';
import { type DataInputs, DataSource, isFetched, kindOf } from '../contract/data-source.js';
import type { Host, HostElement, ResolvedOptions } from '../contract/host.js';
import type { Compile, Services, Template } from '../contract/services.js';
import type { Setting } from '../contract/settings.js';
import type { ItemKey } from '../core/data/model.js';
import { createDiv } from '../core/render/dom.js';
import type { RowContent } from '../core/render/item-config.js';
import type { ReadList } from '../features/text/row-texts.js';
import { CONFIG_FIELDS } from '../registry/definitions.js';
import { AttachedFeatures } from './attached-features.js';
import { SETTINGS } from './attributes.js';
import { CodeWait } from './code-wait.js';
import { EVENT_NAMES, Outbox } from './events.js';
import { loadCode } from './feature-code.js';
import { LightDom } from './light-dom.js';
import { keyOf, listConfigOf } from './list-config.js';
import { toRowContent } from './lit-content.js';
import type { ElementProperties } from './properties.js';
import { Requests } from './requests.js';
import { resolveOptions } from './resolved-options.js';
import { Rows } from './rows.js';
import { adoptSheets } from './sheets.js';
import { Status, type StatusName } from './status.js';
import { Values } from './values.js';

type ListElement = HostElement<ElementProperties<unknown>> & ReactiveControllerHost & { retry(): void };

const settingsWith = (trait: keyof Setting): string[] =>
  Object.keys(SETTINGS).filter((name) => SETTINGS[name]?.[trait]);

/** The changes that need no new config: those of data alone, and of callbacks that are looked up as they are called. */
const LIGHT_CHANGES = [
  'items',
  'selected',
  'openDetails',
  'expanded',
  'customValidity',
  'code',
  ...settingsWith('isLookedUp'),
];
const READING_SETTINGS = settingsWith('rereads');

/** Keeps a built list in step with the element's properties, children and connection. */
export class ListController implements Host<ElementProperties<unknown>>, ReactiveController {
  readonly element: ListElement;
  readonly internals: ElementInternals;
  readonly frame = createDiv('frame');
  readonly data = new DataSource();
  readonly requests: Requests;
  readonly lightDom: LightDom;
  readonly wait: CodeWait = new CodeWait(this);
  readonly attached: AttachedFeatures = new AttachedFeatures(this);
  readonly values = new Values({
    changed: (name, undo, redo) => {
      this.wait.backlog.noteChange(undo, redo);
      this.changed(name);
    },
    refused: (error, context) => this.report(error, context),
  });
  readonly #warnings = onceEach((warning) => this.#keep('warning', warning));
  readonly warn = this.#warnings.warn;
  readonly #rows: Rows;
  readonly #outbox: Outbox;
  readonly #status: Status;
  readonly #key = new Memo<ItemKey<unknown> | undefined>();
  #setup: Setup<unknown> | undefined;
  #features: VListFeature<unknown>[] | undefined;
  /** False before the list is built and after it has been released. */
  #isLive = false;
  #isSyncing = false;
  /** Whether the list has been connected since it was built, so that its end is news to the page. */
  #wasConnected = false;
  #stopListening: Cleanup | undefined;
  #hadTemplates = false;
  /** Set when someone else has taken rows away, until they are drawn again. */
  #hasLostRows = false;
  /** Set while the config cannot work. A list that was there goes on with the config before. */
  #configError: Error | undefined;
  /** The names of what has changed since the list last took it in. */
  readonly #changed = new Set<string>();
  readonly #waitingForState: (() => void)[] = [];
  readonly #waitingForRows: (() => void)[] = [];

  constructor(element: ListElement) {
    this.element = element;
    this.internals = element.attachInternals();
    this.lightDom = new LightDom(
      element,
      () => this.#setup?.engine.renderer,
      () => this.changed('children'),
    );
    this.requests = new Requests(element);
    this.#rows = new Rows(element, this.toRowContent);
    this.#outbox = new Outbox(element);
    this.#status = new Status(
      this.internals.states,
      () => element.retry(),
      () => this.viewport,
    );
    this.frame.append(this.#status.element);
    element.addController(this);
  }

  get list(): VList<unknown> | undefined {
    return this.#setup?.list;
  }

  /** For a method that has to answer before its feature's code has come. */
  get readList(): ReadList<unknown> | undefined {
    const engine = this.#setup?.engine;
    return (
      engine && { model: engine.model, points: pointsOf(engine), renderer: engine.renderer, events: engine.events }
    );
  }

  get viewport(): HTMLElement | undefined {
    return this.#setup?.engine.dom.viewport;
  }

  get options(): ResolvedOptions {
    return resolveOptions(this.element, !!this.values.get('formDisabled'));
  }

  get rowTemplate(): Template | undefined {
    return this.#rows.template;
  }

  get services(): Readonly<Partial<Services>> {
    return this.attached.services;
  }

  readonly compile: Compile = (template) => template && this.services.compile?.(template);

  readonly toRowContent = (content: ElementContent): RowContent => toRowContent(content, this.element);

  provide(services: Partial<Services>): void {
    this.attached.provide(services);
  }

  require({ name }: { name: string }): void {
    if (this.attached.required.has(name)) return;
    this.attached.required.add(name);
    this.changed('code');
  }

  async load({ name }: { name: string }): Promise<void> {
    await loadCode(name);
    this.attached.attach(name);
  }

  request(url: string, signal: AbortSignal, own?: RequestInit): Promise<Response> {
    return this.requests.send(url, signal, own);
  }

  send(name: string, detail: unknown): void {
    this.#outbox.send(name, detail);
  }

  report(error: Error, context: string): void {
    this.#keep('error', { error, context });
  }

  changed(name: string): void {
    this.#changed.add(name);
    if (this.#setup && SETTINGS[name]?.displaces) this.#setup.engine.frame.isDisplaced = true;
    // A sync that is running takes it in.
    if (!this.#isSyncing) this.element.requestUpdate();
  }

  edited(wasEmpty: boolean, repeat: () => void): void {
    for (const feature of this.attached.controllers) feature.onEdit?.(wasEmpty, repeat);
    if (wasEmpty || !this.list?.total) this.showState();
  }

  /** A file that is read anew is warned of anew, so that a page can show the warnings of each. */
  forgetWarnings(): void {
    this.#warnings.forget();
  }

  hostConnected(): void {
    adoptSheets(this.element);
    this.lightDom.start();
    this.#stopListening?.();
    // A failure that has left rows to read is retried by the feature that reads them.
    this.#stopListening = listen(windowOf(this.element), 'online', () => {
      if (this.#canRetry && !this.#status.element.hidden) this.element.retry();
    });
    this.#wasConnected = true;
    this.changed('connection');
  }

  hostUpdated(): void {
    if (this.element.isConnected) this.sync();
    this.#outbox.sendKept();
  }

  /** Waits a moment, since an element that is only being moved is connected again at once. */
  hostDisconnected(): void {
    queueMicrotask(() => {
      if (this.element.isConnected) return;
      this.lightDom.stop();
      this.#stopListening?.();
      this.requests.foresee();
      for (const controller of this.attached.controllers) controller.hostDisconnected?.();
      this.list?.destroy();
      this.#wasConnected = false;
    });
  }

  /** The list is `undefined` only while its code is missing, or if its config cannot work. */
  sync(): VList<unknown> | undefined {
    if (this.#isSyncing) return this.list;
    this.#isSyncing = true;
    try {
      if (!this.#outbox.hold(() => this.#takeAllChanges())) return this.list;
    } finally {
      this.#isSyncing = false;
    }
    if (this.wait.catchUp()) return this.sync();
    // A method was called on an element that is not in a document, which must hold on to nothing.
    if (!this.element.isConnected) this.hostDisconnected();
    this.showState();
    this.#outbox.sendHeld();
    return this.list;
  }

  async untilCurrent(): Promise<void> {
    if (this.data.isArranging) await new Promise<void>((resolve) => this.#waitingForRows.push(resolve));
  }

  /** Resolves when the state is next shown, as it is when data has come or failed. */
  nextState(): Promise<void> {
    return new Promise((resolve) => this.#waitingForState.push(resolve));
  }

  showState(): void {
    for (const resolve of this.#waitingForState.splice(0)) resolve();
    const { data, viewport, wait } = this;
    const error = wait.failure ?? this.#configError ?? data.error;
    const hasRows = !!this.list?.total && this.#isLive;
    let status: StatusName | undefined;
    if (!hasRows || wait.failure) status = error ? 'error' : data.isLoading || wait.isWaiting ? 'loading' : 'empty';
    const empty = status === 'empty' && this.services.emptyWords?.();
    this.#status.show(status, { ...this.element.words, ...(empty && { empty }) }, this.#canRetry, hasRows);
    if (!data.adapter && viewport) viewport.ariaBusy = data.isLoading || data.isStale ? 'true' : null;
    this.internals.states?.[data.isStale ? 'add' : 'delete']('stale');
    for (const controller of this.attached.controllers) controller.showState?.();
  }

  /** Whether code or data has failed to come. A config or a script child that is at fault stays so. */
  get #canRetry(): boolean {
    return !!this.wait.failure || (!this.#configError && !!this.data.error && this.data.kind !== 'script');
  }

  #keep(name: 'error' | 'warning', detail: unknown): void {
    this.#outbox.keep(name, detail);
    this.element.requestUpdate();
  }

  /** Returns false if the list was up to date. */
  #takeAllChanges(): boolean {
    const { element, lightDom, values, wait } = this;
    for (const watcher of [lightDom, ...this.attached.controllers]) watcher.poll?.();
    if (!this.#changed.size && (this.#isLive || this.#configError)) return false;
    // A template that runs meanwhile may change more.
    do {
      const inputs = this.#readInputs();
      const missing = this.attached.gather({
        element,
        lightDom,
        values,
        options: this.options,
        dataKind: kindOf(inputs),
      });
      if (wait.sendFor(missing, inputs)) break;
      try {
        this.#takeChanges(inputs);
        this.#configError = undefined;
      } catch (thrown) {
        const error = toError(thrown);
        if (error.message !== this.#configError?.message) this.report(error, 'config');
        this.#configError = error;
      }
    } while (this.#changed.size);
    if (wait.isWaiting && this.#hasLostRows) this.#setup?.engine.update();
    return true;
  }

  #readInputs(): DataInputs {
    const { element, lightDom, values } = this;
    const { adapter, file, followLinks } = element;
    const src = file ? undefined : element.src;
    this.#hasLostRows = lightDom.read() || this.#hasLostRows;
    const howToRead = JSON.stringify(READING_SETTINGS.map((name) => values.get(name)));
    return { adapter, assigned: values.get('items'), file, src, followLinks, script: lightDom.script, howToRead };
  }

  #takeChanges(inputs: DataInputs): void {
    const { data, attached } = this;
    const changed = new Set(this.#changed);
    this.#changed.clear();
    const { kind: oldKind, identity: oldIdentity } = data;
    const isOtherSource = data.choose(inputs);
    if (oldKind && data.identity !== oldIdentity && isFetched(data.kind)) this.forgetWarnings();
    for (const name of LIGHT_CHANGES) changed.delete(name);
    if (!this.#hadTemplates && !this.lightDom.templates.length) changed.delete('children');
    const change = { isOtherSource, hasNewSettings: changed.size > 0 };
    for (const controller of attached.controllers) controller.hostUpdate?.(change);
    try {
      const features = attached.features();
      const isNewConfig = changed.size || data.kind !== oldKind || !isSameList(this.#features, features);
      if (!this.#isLive || isNewConfig || this.#configError) data.handOver((items) => this.#build(items, features));
    } finally {
      // Also where the new config was refused, since the list goes on with the old one.
      if (this.#isLive) data.handOver((items) => items && !data.adapter && this.list?.setItems(items));
    }
    const list = this.list as VList<unknown>;
    for (const controller of attached.controllers) controller.hostUpdated?.(list, change);
    if (this.#hasLostRows) this.#setup?.engine.update();
    this.#hasLostRows = false;
  }

  #build(items: readonly unknown[] | undefined, features: VListFeature<unknown>[]): void {
    const { element } = this;
    const { layout, isInteractive, isDisabled } = this.options;
    const { templates } = this.lightDom;
    const areElements = this.data.kind === 'children';
    checkChoice('layout', layout, LAYOUTS);
    const config = listConfigOf(element, {
      container: this.frame,
      items,
      isInteractive,
      content: this.#rows.content(templates, this.compile, this.services.rowContent, areElements),
      key: this.#key.get([element.itemKey, areElements], () => keyOf(element.itemKey, areElements)),
    });
    this.#hadTemplates = templates.length > 0;
    const setup = this.#setup ?? new Setup<unknown>({ rowHost: element, memory: new Memory(), warn: this.warn });
    const wasLive = this.#isLive;
    const list = setup.configure(config, features, CONFIG_FIELDS);
    this.#setup = setup;
    this.#features = features;
    this.#isLive = true;
    if (!wasLive) for (const name of EVENT_NAMES) list.on(name, (detail) => this.#onEvent(name, detail));
    const { viewport } = setup.engine.dom;
    viewport.ariaDisabled = isDisabled ? 'true' : null;
    if (isDisabled) viewport.tabIndex = -1;
  }

  #onStale(isStale: boolean): void {
    this.data.isStale = isStale;
    if (!isStale) for (const resolve of this.#waitingForRows.splice(0)) resolve();
  }

  #onEvent(name: string, detail: unknown): void {
    const { data } = this;
    const failure = name === 'error' && (detail as VListEvents<unknown>['error']);
    if (name === 'destroy') this.#isLive = false;
    if (name === 'load:start' || name === 'load:end') data.isLoading = name === 'load:start';
    if (name === 'stale:change') this.#onStale((detail as VListEvents<unknown>['stale:change']).stale);
    if (name === 'load:end') data.error = undefined;
    if (failure && failure.context === 'adapter.read') data.error = failure.error;
    for (const controller of this.attached.controllers) controller.onEvent?.(name);
    const isOtherStatus = /^(range|data)/.test(name) && this.#status.element.hidden !== !!this.list?.total;
    if (isOtherStatus || /^(load|selection|filter|stale|error)/.test(name)) this.showState();
    if (name !== 'destroy' || this.#wasConnected) this.send(name, detail);
  }
}
