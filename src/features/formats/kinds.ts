import type { FeatureContext } from '../../builder/context.js';
import type { ViewExtension } from '../../builder/extensions.js';
import type { Splice } from '../../core/data/source.js';
import { Kind } from '../../values/kind.js';

/** The kinds of the fields that formats read, by all items, hidden ones too, as a sort has them. */
export class Kinds {
  readonly extension: ViewExtension<unknown> = {
    onSplice: (splices, edition) => this.#follow(splices, edition),
    onChange: () => this.#onChange(),
  };
  context: FeatureContext<unknown> | undefined;
  #locale: string | undefined;
  readonly #kinds = new Map<string, { kind: Kind; type: string | undefined; isChecked: boolean }>();
  /** The edition of the items that the kinds are of. */
  #edition: object | undefined;
  /** Whether a row, or the text by which it is searched, may have been made by a verdict that no longer holds. */
  #areRowsStale = false;
  #areTextsStale = false;
  readonly #refresh: () => void;

  /** @param refresh Has the list arrange and draw its items anew. */
  constructor(refresh: () => void) {
    this.#refresh = refresh;
  }

  of(field: string): Kind {
    const { model, points, events } = this.context as FeatureContext<unknown>;
    const { given } = model;
    if (this.#edition !== (given.edition ?? given)) this.#forget();
    this.#edition = given.edition ?? given;
    let known = this.#kinds.get(field);
    if (known?.isChecked) return known.kind;
    const type = points.view.sorter?.rules.columnOf?.(field)?.type;
    if (!known || known.type !== type) {
      known = {
        kind: new Kind(field, given, { type, locale: this.#locale, warn: events.warn }),
        type,
        isChecked: true,
      };
      this.#kinds.set(field, known);
    }
    known.isChecked = true;
    return known.kind;
  }

  /** Says that the language, or the type of any column, may be another. */
  configure(locale: string | undefined): void {
    if (locale !== this.#locale) this.#forget();
    this.#locale = locale;
    for (const known of this.#kinds.values()) known.isChecked = false;
  }

  #forget(): void {
    for (const { kind } of this.#kinds.values()) this.#areRowsStale ||= kind.hasDecided;
    this.#kinds.clear();
  }

  #follow(splices: readonly Splice[], edition: object | undefined): void {
    if (!edition || edition !== this.#edition) return this.#forget();
    this.#edition = this.context?.model.given.edition;
    for (const { kind } of this.#kinds.values()) if (kind.follow(splices)) this.#areTextsStale = true;
  }

  #onChange(): void {
    const { model, points, renderer, events } = this.context as FeatureContext<unknown>;
    // A paged source has no editions, and its items come and go with no edit.
    if (model.given.edition !== this.#edition) this.#forget();
    if (this.#areRowsStale || this.#areTextsStale) renderer.invalidate();
    if (this.#areTextsStale && points.view.filter) events.defer(this.#refresh);
    this.#areRowsStale = this.#areTextsStale = false;
  }
}
