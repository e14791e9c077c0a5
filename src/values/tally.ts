import { type DateOrder, ORDERS } from './parse-date.js';
import { type Scale, scalesFor } from './scales.js';
import { ShortYears } from './short-years.js';
import { hasDigit, Trait, traitsOf, type Value } from './traits.js';

/** What the values of a field are, if they are not text. `time` is a time of day, and `month` has no year. */
export type ValueType = 'number' | 'date' | 'time' | 'month';

export const MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof MARKS)[number];

/** What the values of a field say about how they are written. */
export interface Evidence<Spelling> {
  /** The spellings that the most values fit. With more than one, the values leave it open. */
  best: Spelling[];
  /** Whether some values fit none but another. */
  isMixed: boolean;
}

/** Which numbers with a unit belong to a field. */
export interface UnitRule {
  /** The unit that the field shares. */
  shared: string | undefined;
  /** Set where it has several units of one scale. `shared` is then the most common, and the others are converted to it. */
  scale?: Scale;
  /** The traits with which a number belongs whatever its unit: some of `remark`, `byte` and `magnitude`. */
  alsoTakes: number;
}

interface UnitCount {
  unit: string;
  all: number;
  evident: number;
  remarks: number;
}

/** A unit that could be part of a name, as in "Item 5", counts only if this share of its values are evidently amounts. */
const EVIDENT_SHARE = 0.05;
/** If none of this many values of a sample is, the whole field falls short of that share. */
const ENOUGH_NAMES = 400;

/** Beyond this many texts, putting them aside costs more than it saves. */
const MOST_UNREAD = 1000;

/** Where types fit as many values, the first wins: "11.2023" is a month rather than a number. */
const TYPES = ['date', 'month', 'time', 'number'] as const;

function sumOf(units: readonly UnitCount[], name: 'all' | 'evident' | 'remarks'): number {
  return units.reduce((sum, count) => sum + count[name], 0);
}

/**
 * Exact counts of what a field's values are like. Values come and go in any order, and all that is read from the
 * counts depends only on those that are there.
 */
export class Tally {
  /** How many values have each set of traits. A field has only a few such sets. */
  readonly #counts = new Map<number, number>();
  readonly #units = new Map<string, UnitCount>();
  /** The unit that was last known to be the most common, and a count that no other exceeds. */
  #leader: UnitCount | undefined;
  #ceiling = 0;
  /**
   * Texts with digits are put aside until a count depends on them. Reading one may have Intl's tables made, which is
   * not worth it for a few such titles among many.
   */
  #unread: Map<string, number> | undefined = new Map();
  #unreadCount = 0;
  readonly #locale: string | undefined;
  readonly #shortYears: ShortYears;

  /** @param order What the field's column says. */
  constructor(locale: string | undefined, order?: DateOrder) {
    this.#locale = locale;
    this.#shortYears = new ShortYears(locale, order);
  }

  /** @param change 1 for a value that comes, and -1 for one that goes. */
  record(value: Value, change: 1 | -1): void {
    const unread = this.#unread;
    if (!unread || typeof value !== 'string' || !hasDigit(value)) return this.#add(value, change);
    unread.set(value, (unread.get(value) ?? 0) + change);
    this.#unreadCount += change;
    if (unread.size > MOST_UNREAD) this.#readAll();
  }

  #readAll(): void {
    const unread = this.#unread ?? [];
    this.#unread = undefined;
    this.#unreadCount = 0;
    for (const [text, count] of unread) if (count) this.#add(text, count);
  }

  /** Whether more than this share of the values are mere words, which is known without reading the others. */
  #areWords(share: number): boolean {
    let all = this.#unreadCount;
    for (const [bits, count] of this.#counts) if (bits) all += count;
    return (this.#counts.get(Trait.counts) ?? 0) > all * share;
  }

  #add(value: Value, change: number): void {
    const { bits, unit, namedMonth } = traitsOf(value, this.#locale);
    if (namedMonth) this.#shortYears.record(namedMonth, change);
    this.#counts.set(bits, (this.#counts.get(bits) ?? 0) + change);
    if (unit === undefined) return;
    let count = this.#units.get(unit);
    if (!count) {
      count = { unit, all: 0, evident: 0, remarks: 0 };
      this.#units.set(unit, count);
    }
    count.all += change;
    if (bits & Trait.evident) count.evident += change;
    if (bits & Trait.remark) count.remarks += change;
    if (!count.all) this.#units.delete(unit);
    if (count !== this.#leader) this.#ceiling = Math.max(this.#ceiling, count.all);
  }

  /** How many values have all of some traits, and none of some others. */
  count(traits: number, without = 0): number {
    if (this.#unread) this.#readAll();
    let sum = 0;
    for (const [bits, count] of this.#counts) if ((bits & traits) === traits && !(bits & without)) sum += count;
    return sum;
  }

  /** What at least half of the values are. */
  get type(): ValueType | undefined {
    if (this.#areWords(0.5)) return undefined;
    const fits = TYPES.map((type) => this.countFits(type) - this.#countImpostors(type));
    const most = Math.max(...fits);
    const type = TYPES[fits.indexOf(most)];
    // May and June are names as well, so half is too few for them.
    return most && most * 2 >= this.count(Trait.counts) + Number(type === 'month') ? type : undefined;
  }

  /** Whether the values are dates or versions, as 1.2.24 may be, with nothing to tell which. */
  get mayBeVersions(): boolean {
    return this.count(Trait.versionLike) === this.count(Trait.date) && this.count(Trait.versionLike) > 0;
  }

  /** Whether any value is a moment that is the same all over the world: a `Date`, a number, or a text with a zone. */
  get hasInstants(): boolean {
    return this.count(Trait.zoned) + this.count(Trait.native) > 0;
  }

  /** Whether a time of two parts is minutes and seconds, as 45:10 is beside 1:02:03. */
  get hasDurations(): boolean {
    return this.count(Trait.withSeconds) > 0 && this.count(Trait.lapse) > 0;
  }

  /** Whether the number in a value such as "Dec 23" is a year. */
  get shortYears(): ShortYears['verdict'] {
    if (this.#unread) this.#readAll();
    return this.#shortYears.verdict;
  }

  get unitRule(): UnitRule {
    const scaled = this.#scaledRule();
    if (scaled) return scaled;
    const common = this.#commonUnit();
    const isShared =
      !!common && common.evident >= common.all * EVIDENT_SHARE && common.all >= this.count(Trait.plain, Trait.zero);
    const shared = isShared ? common : undefined;
    // Among plain numbers "30 s" has a footnote, and beside "2 h" a unit.
    const areUnits = !this.count(Trait.plain) && this.count(Trait.remark, Trait.unknown) > 0;
    const takesRemarks = !areUnits && (!shared || shared.remarks > 0);
    const sized = this.count(Trait.bytes) ? Trait.byte : this.count(Trait.compact) ? Trait.magnitude : 0;
    return { shared: shared?.unit, alsoTakes: (takesRemarks ? Trait.remark : 0) | sized };
  }

  get marks(): Evidence<DecimalMark> {
    return this.#evidence(MARKS, this.count(Trait.point) + this.count(Trait.comma));
  }

  get orders(): Evidence<DateOrder> {
    const loose = this.count(Trait.date) - this.count(Trait.date, Trait.dmy | Trait.mdy | Trait.ymd);
    const { best, isMixed } = this.#evidence(ORDERS, loose);
    // No language writes the month first with dots.
    const isDotted = best.includes('dmy') && this.count(Trait.dotted) > 0;
    return { best: isDotted ? best.filter((order) => order !== 'mdy') : best, isMixed };
  }

  /** How many values there are, if hardly any could be more than text, whatever else the field may hold; else 0. */
  get witnessesOfText(): number {
    if (this.#areWords(0.9)) return this.#counts.get(Trait.counts) as number;
    const { counts, plain, bytes, compact, date, time, month, remark, byte, magnitude } = Trait;
    const all = this.count(counts);
    const units = [...this.#units.values()].filter((count) => count.evident || count.all < ENOUGH_NAMES);
    const ofScales = this.#scales.map((scale) => sumOf(this.#unitsOf(scale), 'all'));
    const ofOneUnit = units.reduce((most, count) => Math.max(most, count.all), Math.max(0, ...ofScales));
    const texts =
      this.count(counts, plain | bytes | compact | date | time | month | remark | byte | magnitude) - ofOneUnit;
    return texts >= all * 0.9 ? all : 0;
  }

  /** How many values fit a spelling and not its closest rival, if none fits only a rival; else 0. */
  witnessesOf<Spelling extends DecimalMark | DateOrder>(spelling: Spelling, all: readonly Spelling[]): number {
    const own = Trait[spelling];
    const rivals = all.filter((each) => each !== spelling).map((each) => Trait[each]);
    return rivals.some((rival) => this.count(rival, own))
      ? 0
      : Math.min(...rivals.map((rival) => this.count(own, rival)));
  }

  /** By how many values a spelling is ahead of the others. */
  leadOf<Spelling extends DecimalMark | DateOrder>(spelling: Spelling, all: readonly Spelling[]): number {
    const rivals = all.map((each) => (each === spelling ? 0 : this.count(Trait[each])));
    return this.count(Trait[spelling]) - Math.max(...rivals);
  }

  countFits(type: ValueType): number {
    if (type === 'time') return this.count(Trait.time);
    if (type !== 'number') {
      const years = this.shortYears.areYears ? this.#shortYears.open : 0;
      return this.count(Trait[type]) + (type === 'date' ? years : -years);
    }
    const { shared, scale, alsoTakes } = this.unitRule;
    const withOtherUnits = this.count(Trait.measure) - this.count(Trait.measure, alsoTakes);
    // A value may be in both counts, so their sum is only bounded.
    const ofShared = scale
      ? sumOf(this.#unitsOf(scale), 'all')
      : shared === undefined
        ? 0
        : (this.#units.get(shared) as UnitCount).all;
    const measures = Math.min(this.count(Trait.measure), withOtherUnits + ofShared);
    return this.count(Trait.plain) + this.count(Trait.bytes) + this.count(Trait.compact) + measures;
  }

  /** The values that fit a type only by chance, as 1.2.10 among 1.2.3 and 2.0.1 does. */
  #countImpostors(type: ValueType): number {
    const trait = type === 'number' ? Trait.plain : Trait[type];
    const weak = this.count(trait | Trait.weak);
    const areVersions = type === 'date' && this.mayBeVersions && this.count(Trait.likelyVersion) * 2 >= weak;
    return areVersions || this.count(Trait.lookalike) * 10 > this.count(trait) ? weak : 0;
  }

  #evidence<Spelling extends DecimalMark | DateOrder>(
    spellings: readonly Spelling[],
    witnesses: number,
  ): Evidence<Spelling> {
    const fits = spellings.map((spelling) => this.count(Trait[spelling]));
    const most = Math.max(...fits);
    return { best: spellings.filter((_, index) => fits[index] === most), isMixed: most < witnesses };
  }

  get #scales(): Scale[] {
    return this.#units.size > 1 ? scalesFor((unit) => this.#units.has(unit)) : [];
  }

  #unitsOf(scale: Scale): UnitCount[] {
    return Object.keys(scale).flatMap((unit) => this.#units.get(unit) ?? []);
  }

  /** The rule of a field where most values with a unit have one of several that are of the same scale. */
  #scaledRule(): UnitRule | undefined {
    const measures = this.count(Trait.measure);
    const [best, rival] = this.#scales
      .map((scale) => ({ scale, units: this.#unitsOf(scale), all: sumOf(this.#unitsOf(scale), 'all') }))
      .sort((one, other) => other.all - one.all);
    if (!best || best.units.length < 2 || best.all * 2 <= measures || best.all === rival?.all) return undefined;
    const { scale, units, all } = best;
    const plain = this.count(Trait.plain, Trait.zero);
    // Among plain numbers, "30 s" and "40 d" have footnotes.
    if (all < plain || (plain && sumOf(units, 'remarks') === all)) return undefined;
    if (sumOf(units, 'evident') < all * EVIDENT_SHARE || this.count(Trait.compact) > all) return undefined;
    const common = units.reduce((most, count) => (count.all > most.all ? count : most));
    return { shared: common.unit, scale, alsoTakes: 0 };
  }

  /** The unit that most values with a unit have. All units are gone through only when another may have taken the lead. */
  #commonUnit(): UnitCount | undefined {
    const half = this.count(Trait.measure) / 2;
    if (this.#ceiling > half && !((this.#leader?.all ?? 0) > half)) {
      const [leader, next] = [...this.#units.values()].sort((one, other) => other.all - one.all);
      this.#leader = leader;
      this.#ceiling = next?.all ?? 0;
    }
    return (this.#leader?.all ?? 0) > half ? this.#leader : undefined;
  }
}
