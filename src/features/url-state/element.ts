import type { TableSort } from '../../builder/arrangement.js';
import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { toBeginning } from '../../builder/moving.js';
import { type Cleanup, cleanUp, listen, windowOf } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { focusedIn } from '../../core/render/in-use.js';
import { byName } from '../filter-from/control-values.js';
import { facetControlsOf, isTextField, sourceOf, textFieldsOf } from '../filter-from/controls.js';
import { ControlGroup } from './control-group.js';
import type { UrlStateProperties } from './definition.js';
import { Query } from './query.js';
import { SortParameter } from './sort-parameter.js';

/**
 * Keeps the controls of `filter-from` and the sort in the URL's query. A control is set from the URL when it is first
 * seen and on Back. From then on, each change of it is written.
 */
class UrlState implements FeatureController {
  /** Set while the element is in a document and has the attribute. */
  #query: Query | undefined;
  #prefix = '';
  #context: FeatureContext<unknown> | undefined;
  /** By the name of their parameter. */
  #groups = new Map<string, ControlGroup>();
  /** What the sort was read under, and the sort that was last read or written. */
  #sortInputs: unknown[] | undefined;
  #sorts: readonly TableSort[] | undefined;
  #sortValues: string[] = [];
  /** Set while the controls are being set from the URL, and from Back until then. Nothing is written meanwhile. */
  #isShowing = false;
  #isOutdated = false;
  readonly #cleanups: Cleanup[] = [];
  readonly #host: Host<UrlStateProperties>;

  constructor(host: Host<UrlStateProperties>) {
    this.#host = host;
  }

  hostUpdate(): void {
    const { urlState, isConnected } = this.#host.element;
    const prefix = typeof urlState === 'string' ? urlState : '';
    if (!urlState || !isConnected || prefix !== this.#prefix) this.hostDisconnected();
    this.#prefix = prefix;
    if (urlState && isConnected && !this.#query) this.#start();
    if (this.#query && this.#isOutdated) this.#showAgain(this.#query);
    this.#isOutdated = false;
    this.#host.services.watchControls?.(this.#followControls);
    this.#followControls();
  }

  reads(): unknown[] {
    return [this.#query];
  }

  features(): VListFeature<unknown>[] {
    return [builtIn({ name: 'url-state', phase: 'controls', setup: (context) => this.#setUp(context) })];
  }

  showState(): void {
    this.#followSort();
  }

  hostDisconnected(): void {
    cleanUp(this.#cleanups);
    this.#query?.flush();
    this.#query = undefined;
  }

  #showAgain(query: Query): void {
    this.#isShowing = true;
    for (const [name, group] of this.#groups) group.show(query.get(name));
    this.#sortInputs = undefined;
    this.#followSort();
    this.#isShowing = false;
  }

  #start(): void {
    const { element } = this.#host;
    const view = windowOf(element);
    const query = (this.#query = new Query(view));
    this.#groups.clear();
    this.#sortInputs = undefined;
    const readAgain = (): void => {
      query.cancel();
      if (!query.paths.has(view.location.pathname)) return;
      // In an update, the list takes in all controls at once, and so keeps its place if they come to the same.
      this.#isOutdated = true;
      this.#host.changed('items');
      this.#host.sync();
    };
    this.#cleanups.push(
      listen(view, 'popstate', readAgain),
      // A morph gives the controls the values of the server's HTML.
      listen(element.ownerDocument, 'turbo:morph' as 'load', readAgain),
      // A click may lead to another page.
      listen(element.ownerDocument, 'pointerdown', () => query.flush(), { capture: true }),
    );
  }

  #setUp(context: FeatureContext<unknown>): void {
    const { points, events, extend } = context;
    this.#context = context;
    // Before a snapshot is restored, since a new sort goes to the start.
    this.#followSort();
    /** Only the snapshot that the list starts with gives way to the URL. */
    let isStarting = true;
    let savedSearch: unknown;
    const search = this.#search();
    extend('snapshot', {
      part: { name: 'urlState', save: () => this.#search(), restore: (saved) => (savedSearch = saved) },
    });
    const followSort = (): unknown => points.view.sorter?.sorts !== this.#sorts && events.defer(this.#followSort);
    extend('frame', {
      connect: () => {
        const hasOtherSnapshot = isStarting && savedSearch !== undefined && savedSearch !== search;
        isStarting = false;
        // A link leads to the start of its own results, in its own order.
        if (hasOtherSnapshot) {
          this.#sortInputs = undefined;
          this.#followSort();
          toBeginning(context, context.config.reverse);
        }
        followSort();
      },
      onFrame: followSort,
    });
    context.destroyHandlers.push(() => (this.#context = undefined));
  }

  /** What the URL has the list show, as one text. */
  #search(): string {
    const groups = [...this.#groups].map(([name, { parameter }]) => [name, parameter] as const);
    return JSON.stringify([groups.filter(([, values]) => values.length), this.#sortValues]);
  }

  readonly #followControls = (): void => {
    const { element, data } = this.#host;
    const query = this.#query;
    if (!query || this.#isShowing || this.#isOutdated || !element.isConnected) return;
    const source = sourceOf(element);
    const controls = [...textFieldsOf(source), ...facetControlsOf(source, element)].filter(
      ({ type }) => type !== 'hidden' && type !== 'password',
    );
    const known = this.#groups;
    this.#groups = new Map();
    this.#isShowing = true;
    for (const [ownName, members] of byName(controls, 'q')) {
      const name = this.#prefix + ownName;
      const old = known.get(name);
      const group = old && isSameList(old.controls, members) ? old : new ControlGroup(members, !data.adapter);
      this.#groups.set(name, group);
      // The reader may have begun to type before the script came.
      const isTyped =
        !old && !query.get(name).length && members.some((each) => isTextField(each) && each === focusedIn(each));
      if (group !== old && !isTyped) group.show(query.get(name));
      else if (group.takeChange()) query.set(name, group.parameter);
      else if (group.offersMore) group.show(query.get(name));
    }
    this.#isShowing = false;
  };

  readonly #followSort = (): void => {
    const query = this.#query;
    const sorter = this.#context?.points.view.sorter;
    if (!query || !sorter) return;
    const parameter = new SortParameter(this.#host, sorter);
    const name = this.#prefix + parameter.name;
    const inputs = [name, parameter.select, parameter.awaitsColumns];
    const isFirst = !this.#sortInputs;
    const isNew = !isSameList(this.#sortInputs, inputs);
    this.#sortInputs = inputs;
    // What offers a sort may come late, and then the URL may hold one that was ignored or taken on trust.
    if (isFirst || (isNew && query.get(name).length)) parameter.show(query.get(name));
    else if (sorter.sorts !== this.#sorts) query.set(name, parameter.values);
    this.#sorts = sorter.sorts;
    this.#sortValues = parameter.values;
  };
}

export default { attach: (host) => new UrlState(host) } satisfies FeatureCode<UrlStateProperties>;
