import type { ReorderMove } from '../../builder/events.js';
import { listError } from '../../common/errors.js';
import { type Cleanup, cleanUp } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import type { DataChange } from '../../core/data/source.js';
import { RowTexts } from '../text/row-texts.js';
import { Cargo, type Leaving, NONE_LEAVING } from './cargo.js';
import { drop } from './drop.js';
import { type Gap, isSameGap } from './gap.js';
import { destinationOf, isInPlace, takenIdOf } from './move.js';
import { type Sight, sightOf } from './sight.js';
import type { Visitor, Zone } from './zone.js';

/** A screen reader hears this many characters of a row. */
const NAME_LENGTH = 80;

export interface Aim<T> {
  zone: Zone<T>;
  gap: Gap;
}

/** What a drop at the aim would do. */
interface Verdict<T> {
  /** Unset while the rows there are not loaded. */
  move?: ReorderMove<T>;
  outcome: 'moves' | 'stays' | 'refused';
  /** Set for a refusal that the page has to hear of. */
  fault?: Error;
}

/** Items on their way to another place, by pointer or by keys. Nothing changes in any list before the drop. */
export class Drag<T> implements Visitor<T> {
  readonly source: Zone<T>;
  readonly cargo: Cargo<T>;
  /** What a screen reader calls the cargo. */
  readonly name: string;
  /** They run as it ends, whichever way. */
  readonly cleanups: Cleanup[] = [];
  aim: Aim<T> | undefined;
  isOver = false;
  /** Whether the marker follows the frames of its list. A pointer's drag draws it in each frame anyway. */
  drawsItself = false;
  #verdict: Verdict<T> | undefined;
  /** Why the list at the aim cannot take the cargo, which is looked into once for as long as neither changes. */
  #admission: { fault: Error | undefined } | undefined;
  readonly #ids: ReorderMove<T>['ids'];

  constructor(source: Zone<T>, index: number) {
    const { context } = source;
    this.source = source;
    this.cargo = new Cargo(context, index);
    this.#ids = this.cargo.contents.ids;
    const { count } = this.cargo;
    const text = (): string => new RowTexts(context).ofItem(context.model.source.get(index) as T, index);
    this.name =
      count > 1 ? source.phrase('pickedItems', { count }) : text().replace(/\s+/g, ' ').trim().slice(0, NAME_LENGTH);
  }

  /** A handler of the event may end it at once, so this comes after all else is set up. */
  start(): void {
    const { source } = this;
    source.visitors.add(this);
    source.markRows();
    source.context.emitter.emit('reorder:start', { ids: [...this.#ids] });
  }

  /** Those of the cargo's rows that are in a list. */
  leaving(zone: Zone<T>): Leaving {
    return zone === this.source ? this.cargo : NONE_LEAVING;
  }

  aimAt(aim: Aim<T> | undefined): void {
    const old = this.aim;
    if (this.isOver || (aim?.zone === old?.zone && isSameGap(aim?.gap, old?.gap))) return;
    if (old && old.zone !== aim?.zone) {
      old.zone.marker.hide();
      if (old.zone !== this.source) old.zone.visitors.delete(this);
      this.#admission = undefined;
    }
    aim?.zone.visitors.add(this);
    this.aim = aim;
    this.#verdict = undefined;
  }

  get verdict(): Verdict<T> {
    return (this.#verdict ??= this.#judge());
  }

  draw(sight?: Sight): void {
    const { outcome, move } = this.verdict;
    const { aim } = this;
    if (aim && move) aim.zone.marker.show(aim.gap, sight ?? sightOf(aim.zone.context), outcome === 'refused');
    else aim?.zone.marker.hide();
  }

  /** The aim in words. */
  describe(): (string | undefined)[] {
    const { aim, source, cargo } = this;
    const { move, outcome } = this.verdict;
    const refusal = outcome === 'refused' ? source.phrase('dropRefused') : undefined;
    if (!aim || !move) return [refusal];
    const { model, dom } = aim.zone.context;
    const isForeign = aim.zone !== source;
    const total = model.source.total + (isForeign ? cargo.count : 0);
    const labels = dom.viewport.ariaLabelledByElements?.map((label) => label.textContent?.trim()).join(' ');
    const list = isForeign ? labels || dom.viewport.ariaLabel || undefined : undefined;
    return [list, move.group, source.phrase('dropPlace', { position: move.toIndex + 1, total }), refusal];
  }

  /** @param isByKey Has the view go to the items, and the cursor show. */
  drop(isByKey: boolean): void {
    if (this.isOver) return;
    this.#verdict = undefined;
    const { move, outcome, fault } = this.verdict;
    const { aim, source, cargo } = this;
    // `canDrop` may have ended it.
    if (this.isOver) return;
    if (fault) aim?.zone.context.events.report(fault, 'reorder');
    if (!aim || !move || outcome !== 'moves') return this.cancel();
    const words = [source.phrase('dropped', { item: this.name }), ...this.describe()];
    this.#end();
    drop({ source, target: aim.zone, cargo, gap: aim.gap, move, isByKey });
    aim.zone.say(...words);
  }

  cancel(): void {
    if (this.isOver) return;
    const { source } = this;
    const isRefused = this.aim && this.#verdict?.outcome === 'refused';
    this.#end();
    source.say(source.phrase('dropCancelled', { item: this.name }), isRefused ? source.phrase('dropRefused') : '');
    // A row that was only kept for the drag can go.
    source.context.frame.followUp();
    source.context.emitter.emit('reorder:cancel', { ids: [...this.#ids] });
  }

  trackedIn(zone: Zone<T>): number[] {
    return [...(zone === this.source ? this.cargo.indexes : []), zone === this.aim?.zone ? this.aim.gap.index : -1];
  }

  /** A touch sends its events to the node where it began. */
  keptIn(zone: Zone<T>): number[] {
    return zone === this.source ? [this.cargo.grabbed] : [];
  }

  carries(zone: Zone<T>, index: number): boolean {
    return this.leaving(zone).has(index);
  }

  onChange(zone: Zone<T>, change: DataChange): void {
    const { aim, cargo } = this;
    this.#verdict = this.#admission = undefined;
    if (zone === this.source) cargo.follow(change);
    if (cargo.grabbed < 0) return this.cancel();
    if (zone !== aim?.zone) return;
    const { total } = zone.context.model.source;
    const index = change.map(aim.gap.index);
    const next = change.gapAt?.(aim.gap.index) ?? aim.gap.index;
    if (index >= 0 && index < total) aim.gap = { ...aim.gap, index };
    else aim.gap = { index: clamp(next, 0, total - 1), side: total && next >= total ? 'after' : 'before' };
  }

  onFrame(zone: Zone<T>): void {
    if (!zone.isOn) this.onClose(zone);
    // `canDrop` is the page's code, which must find the list whole.
    else if (this.drawsItself) zone.context.events.defer(() => this.isOver || this.draw());
  }

  onClose(zone: Zone<T>): void {
    if (zone === this.source) this.cancel();
    else this.aimAt(undefined);
  }

  #end(): void {
    this.aimAt(undefined);
    this.isOver = true;
    this.source.visitors.delete(this);
    this.source.markRows();
    cleanUp(this.cleanups);
  }

  #judge(): Verdict<T> {
    const { aim, source, cargo } = this;
    const destination = aim && destinationOf(aim.zone.context, aim.gap, this.leaving(aim.zone));
    if (!aim || !destination) return { outcome: 'refused' };
    const { context, config } = aim.zone;
    const isForeign = aim.zone !== source;
    const move = {
      ...cargo.contents,
      fromIndex: cargo.first,
      ...destination,
      ...(isForeign && { source: source.element }),
    };
    if (!isForeign && isInPlace(context, aim.gap, cargo)) return { move, outcome: 'stays' };
    let isAllowed = false;
    context.events.call([() => (isAllowed = !config.canDrop || !!config.canDrop(move))]);
    if (!isAllowed) return { move, outcome: 'refused' };
    const fault = isForeign ? (this.#admission ??= { fault: this.#faultIn(aim.zone) }).fault : undefined;
    return fault ? { move, outcome: 'refused', fault } : { move, outcome: 'moves' };
  }

  #faultIn({ context }: Zone<T>): Error | undefined {
    const { items } = this.cargo.contents;
    const id = takenIdOf(context, items);
    if (id !== undefined)
      return listError(`the drop was refused, since this list has an item with the id ${id} already.`);
    try {
      context.geometry.checkTotal(context.model.given.total + items.length);
      return undefined;
    } catch (error) {
      return error as Error;
    }
  }
}
