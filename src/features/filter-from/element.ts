import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { type Cleanup, cleanUp, listen, nextFrame, windowOf } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import { suggestion } from '../../common/suggestion.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { languageOf } from '../../values/language.js';
import { Assignments } from './assignments.js';
import { useClearOnSelect } from './clear-on-select.js';
import { facetControlsOf, sortControlOf, sourceOf, textFieldsOf } from './controls.js';
import type { FilterFromProperties } from './definition.js';
import { isHalfTyped } from './field.js';
import { useFieldKeys } from './keys.js';

/** Gives the filter what the page's own controls hold, and those controls the result. */
class FilterFrom implements FeatureController {
  /** The tree that is listened to. */
  #root: Node | undefined;
  #fields: HTMLInputElement[] = [];
  /** Set from a reset until the form has carried it out. */
  #isResetting = false;
  #isComposing = false;
  #text = '';
  #others: unknown[] = [false, undefined];
  readonly #watchers = new Set<() => void>();
  readonly #cleanups: Cleanup[] = [];
  readonly #assignments = new Assignments(() => this.#host.changed('items'));
  readonly #host: Host<FilterFromProperties>;

  constructor(host: Host<FilterFromProperties>) {
    this.#host = host;
    host.provide({ searchFields: () => this.#fields, watchControls: (watcher) => void this.#watchers.add(watcher) });
  }

  poll(): void {
    if (this.#isResetting) this.#read();
  }

  hostUpdate(): void {
    const { element } = this.#host;
    const root = element.filterFrom && element.isConnected ? element.getRootNode() : undefined;
    if (root !== this.#root) {
      this.hostDisconnected();
      if (root) this.#listen(root);
    }
    this.#read();
  }

  reads(): unknown[] {
    const { element, options } = this.#host;
    return [element.filterFrom, options.isInteractive, options.selectionMode, element.clearOnSelect];
  }

  features(): VListFeature<unknown>[] {
    const host = this.#host;
    const { element, options } = host;
    const setup = (context: FeatureContext<unknown>): void => {
      useFieldKeys(context, host);
      if (element.clearOnSelect && options.selectionMode === 'multiple') useClearOnSelect(context, host);
    };
    return element.filterFrom && options.isInteractive
      ? [builtIn({ name: 'filter-from', phase: 'controls', setup })]
      : [];
  }

  /** The items show which facets there are fields for. */
  hostUpdated(): void {
    this.#read();
  }

  onEdit(wasEmpty: boolean): void {
    if (wasEmpty) this.#read();
  }

  onEvent(name: string): void {
    if (/^(filter|data):change$/.test(name)) this.showState();
  }

  showState(): void {
    const { element, list, data } = this.#host;
    if (!this.#root || !element.id || !list || (data.isLoading && !data.error && !list.total)) return;
    // After a failure the number is not known, and the last one belongs to another search.
    const text = data.error && !list.total ? '' : list.total.toLocaleString(languageOf(element));
    for (const output of (this.#root as ParentNode).querySelectorAll('output'))
      if (output.htmlFor.contains(element.id) && output.value !== text) output.value = text;
  }

  hostDisconnected(): void {
    cleanUp(this.#cleanups);
    this.#assignments.watch(null);
    this.#root = undefined;
  }

  get #source(): Element | null {
    return this.#root ? sourceOf(this.#host.element) : null;
  }

  #listen(root: Node): void {
    const { element } = this.#host;
    const view = windowOf(element);
    const follow = (): void => {
      this.#read();
      this.#host.sync();
      this.showState();
    };
    let timer: number | undefined;
    /** A form resets, and a browser restores, its controls after the event that tells of it. */
    const followSoon = (): void => {
      this.#isResetting = true;
      this.#host.changed('items');
      view.clearTimeout(timer);
      timer = view.setTimeout(() => {
        this.#isResetting = false;
        follow();
      });
    };
    const onInput = (event: Event): void => {
      if (element.contains(event.target as Node)) return;
      this.#isComposing = isHalfTyped(event);
      follow();
    };
    /** Enter would reload the page, in a form that says nothing of where it goes. */
    const onSubmit = (event: SubmitEvent): unknown =>
      event.target === this.#source &&
      !event.submitter &&
      !this.#source?.matches('[action],[target],[method=dialog i],[method=post i]') &&
      event.preventDefault();
    const observer = new view.MutationObserver(
      (records) => records.some(({ target }) => !element.contains(target)) && follow(),
    );
    observer.observe(root, {
      childList: true,
      subtree: true,
      attributeFilter: 'id name disabled checked selected value data-options data-compare data-sort'.split(' '),
    });
    this.#root = root;
    this.#cleanups.push(
      ...(['input', 'change', 'compositionend'] as const).map((name) => listen(root, name, onInput, { capture: true })),
      listen(root, 'reset', followSoon, { capture: true }),
      listen(root, 'submit', onSubmit),
      listen(view, 'pageshow', followSoon),
      listen(element.ownerDocument, 'DOMContentLoaded', () => this.#checkId()),
      nextFrame(element, () => this.#checkId()),
      () => observer.disconnect(),
      () => view.clearTimeout(timer),
    );
  }

  #read(): void {
    const host = this.#host;
    // A list that leaves the page with its controls is about to save its place, which is one among the filtered rows.
    if (!host.element.isConnected && this.#root) return;
    const source = this.#source;
    this.#assignments.watch(source);
    const [oldField] = this.#fields;
    const fields = (this.#fields = textFieldsOf(source));
    if (fields[0] !== oldField) host.changed('filter-from');
    const textIn = (field: HTMLInputElement): string => host.services.searchTextOf?.(field) ?? field.value;
    if (!this.#isComposing) this.#text = fields.flatMap((field) => textIn(field) || []).join(' ');
    const facetControls = facetControlsOf(source, host.element);
    const filters = [...(fields.length ? [this.#text] : []), ...(host.services.facetFilters?.(facetControls) ?? [])];
    if (!isSameList(host.values.get('controls'), filters)) host.values.put('controls', filters);
    // These controls have features of their own, which an update finds to be needed.
    const others = [facetControls.length > 0, sortControlOf(source)];
    if (!isSameList(this.#others, others)) host.changed('items');
    this.#others = others;
    for (const watcher of this.#watchers) watcher();
  }

  #checkId(): void {
    const { filterFrom = '', ownerDocument } = this.#host.element;
    if (this.#source || ownerDocument.readyState === 'loading') return;
    const ids = [...(this.#root as ParentNode).querySelectorAll(':is(form,input,select,textarea)[id]')].map(
      (control) => control.getAttribute('id') ?? '',
    );
    const message = `filter-from names "${filterFrom}", but no element has that id.${suggestion(filterFrom, ids)}`;
    this.#host.warn(message, 'filter-from');
  }
}

export default { attach: (host) => new FilterFrom(host) } satisfies FeatureCode<FilterFromProperties>;
