import type { FeatureContext } from '../../builder/context.js';
import { isSameList } from '../../common/memo.js';
import type { DataChange, Splice } from '../../core/data/source.js';
import { growthOf, renumbers } from '../../core/data/splices.js';
import { Counts } from './counts.js';
import { orderInputs, orderOf, type SearchOrder } from './order.js';
import type { Phrase } from './phrase.js';
import { FindTexts } from './texts.js';

/** The matches of a phrase in the items. It keeps what it can through edits, new arrangements and new phrases. */
export class Search<T> {
  #phrase: Phrase;
  #texts: FindTexts<T>;
  #textInputs: unknown[];
  /** Unset after a change that it could not follow. */
  #counted: { order: SearchOrder; counts: Counts; inputs: unknown[] } | undefined;
  /** The group headers that the counts are for, and the indexes of the items that they came before. */
  #headers: { invalidations: number | undefined; starts: readonly number[] } | undefined;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, phrase: Phrase) {
    this.#context = context;
    this.#phrase = phrase;
    this.#texts = new FindTexts(context);
    this.#textInputs = FindTexts.inputsOf(context);
  }

  get texts(): FindTexts<T> {
    return this.#texts;
  }

  get phrase(): Phrase {
    return this.#phrase;
  }

  set phrase(phrase: Phrase) {
    this.#counted?.counts.forget(phrase.narrows(this.#phrase));
    this.#phrase = phrase;
  }

  /** The order and the counts for the items as they are. */
  get counted(): { order: SearchOrder; counts: Counts } {
    if (this.#counted) return this.#counted;
    const order = orderOf(this.#context);
    const counted = {
      order,
      inputs: orderInputs(this.#context),
      counts: new Counts(order.length, (position): number =>
        this.#texts.count(this.#phrase, counted.order.sourceIndexAt(position), counted.order.indexAt(position)),
      ),
    };
    return (this.#counted = counted);
  }

  /** Notices changes that no hook tells of, such as new templates or a loaded page. Returns whether to count again. */
  check(): boolean {
    const context = this.#context;
    const inputs = FindTexts.inputsOf(context);
    const hasOtherHeaders = this.#checkHeaders();
    if (!isSameList(this.#textInputs, inputs) || (this.#texts.isGuessed && context.renderer.rows.size)) {
      this.#texts = new FindTexts(context);
      this.#textInputs = inputs;
    } else if (!this.#counted || isSameList(this.#counted.inputs, orderInputs(context))) {
      return hasOtherHeaders;
    }
    this.recount();
    return true;
  }

  /** Where the headers have changed, forgets the counts of the items that had one or have one now. */
  #checkHeaders(): boolean {
    const { invalidations, starts = [] } = this.#context.points.rows.headers ?? {};
    const [old, counted] = [this.#headers, this.#counted];
    if (invalidations === old?.invalidations) return false;
    this.#headers = { invalidations, starts: [...starts] };
    if (!counted) return true;
    for (const index of starts.concat(old?.starts ?? [])) counted.counts.forgetAt(counted.order.positionAt(index));
    return true;
  }

  recount(): void {
    this.#counted = undefined;
  }

  onSplice(splices: readonly Splice[], editionBefore: object | undefined): void {
    this.#texts.follow(splices, editionBefore);
  }

  onChange({ splices, map }: DataChange): void {
    const counted = this.#counted;
    const { total } = this.#context.model.source;
    if ((!splices || renumbers(splices, total - growthOf(splices))) && this.#texts.showsIndex) {
      this.#texts.forget();
    } else if (
      splices &&
      !this.#context.points.rows.hasAnnex &&
      !this.#texts.showsExpanded &&
      counted?.order.isCurrent?.()
    ) {
      return;
    } else if (splices && counted?.order.isAsShown && counted.order.length + growthOf(splices) === total) {
      counted.counts.follow(splices);
      if (this.#headers) this.#headers.starts = this.#headers.starts.map((index) => map(index));
      counted.order = orderOf(this.#context);
      if (counted.order.isAsShown) return;
    }
    this.recount();
  }
}
