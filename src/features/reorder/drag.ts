import type { ReorderMove } from '../../builder/events.js';
import { type Cleanup, cleanUp } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import type { DataChange } from '../../core/data/source.js';
import { obstacleTo } from './admission.js';
import { Cargo } from './cargo.js';
import { drop } from './drop.js';
import { type Gap, isSameGap, type Leaving, NONE_LEAVING } from './gap.js';
import { placingInList } from './list-placing.js';
import type { Placing } from './placing.js';
import { type Sight, sightOf } from './sight.js';
import { describePlace, nameOfRow } from './speech.js';
import { treeGapsOf } from './tree-gaps.js';
import { placingInTree } from './tree-placing.js';
import type { Visitor, Zone } from './zone.js';

export interface Aim<T> {
  zone: Zone<T>;
  gap: Gap;
}

/** What a drop at the aim would do. */
interface Verdict<T> {
  /** Unset while the rows there are not loaded. */
  plan?: { placing: Placing<T>; move: ReorderMove<T> };
  outcome: 'moves' | 'stays' | 'refused';
  /** Set for a refusal that the page has to hear of. */
  fault?: Error | undefined;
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
    this.name = count > 1 ? source.phrase('pickedItems', { count }) : nameOfRow(context, index);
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
      old.zone.indents.forget();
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
    const { outcome, plan } = this.verdict;
    const { aim } = this;
    if (!aim || !plan) return aim?.zone.marker.hide();
    const { zone, gap } = aim;
    const depth = gap.side === 'into' ? undefined : treeGapsOf(zone.context, this.leaving(zone))?.slotOf(gap).depth;
    const indent = depth === undefined ? 0 : zone.indents.at(depth);
    zone.marker.show(gap, sight ?? sightOf(zone.context), outcome === 'refused', indent);
  }

  /** The aim in words. */
  describe(): string[] {
    const { aim, source, cargo } = this;
    const { plan, outcome } = this.verdict;
    const place = aim && plan ? describePlace(source, aim.zone, plan.placing, cargo.count) : [];
    return outcome === 'refused' ? [...place, source.phrase('dropRefused')] : place;
  }

  /** @param isByKey Has the view go to the items, and the cursor show. */
  drop(isByKey: boolean): void {
    if (this.isOver) return;
    this.#verdict = undefined;
    const { plan, outcome, fault } = this.verdict;
    const { aim, source, cargo } = this;
    // `canDrop` may have ended it.
    if (this.isOver) return;
    if (fault) aim?.zone.context.events.report(fault, 'reorder');
    if (!aim || !plan || outcome !== 'moves') return this.cancel();
    const words = [source.phrase('dropped', { item: this.name }), ...this.describe()];
    // As one update, it has the page laid out once. No handler finds the items in two lists, or in neither.
    source.context.update(() => {
      this.#end();
      aim.zone.say(...words);
      drop({ source, target: aim.zone, cargo, gap: aim.gap, ...plan, isByKey });
    });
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
    return [...(zone === this.source ? this.cargo.tracked : []), zone === this.aim?.zone ? this.aim.gap.index : -1];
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
    if (!aim) return { outcome: 'refused' };
    const { zone, gap } = aim;
    const { context, config } = zone;
    const { hierarchy } = context.points.view;
    const placing = hierarchy
      ? placingInTree(context, hierarchy, gap, this.leaving(zone))
      : placingInList(context, gap, this.leaving(zone), config.groupField);
    if (!placing) return { outcome: 'refused' };
    const isForeign = zone !== source;
    const contents = isForeign ? { ...cargo.luggage, source: source.element } : cargo.contents;
    const move = { ...contents, fromIndex: cargo.first, ...placing.destination };
    const plan = { placing, move };
    if (!isForeign && placing.isInPlace(cargo)) return { plan, outcome: 'stays' };
    let isAllowed = false;
    if (!placing.isImpossible) context.events.call([() => (isAllowed = !config.canDrop || !!config.canDrop(move))]);
    if (isAllowed && isForeign) this.#admission ??= { fault: obstacleTo(context, move.items) };
    const fault = isAllowed ? this.#admission?.fault : undefined;
    return { plan, outcome: isAllowed && !fault ? 'moves' : 'refused', fault };
  }
}
