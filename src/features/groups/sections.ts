import { clamp, lastWhere } from '../../common/numbers.js';
import type { Box, Layout, LayoutInput, Range } from '../../core/layout/layout.js';
import { SizeIndex } from '../../core/layout/size-index.js';

/** Ends a walk over sections of no size. */
const SECTION_LIMIT = 1000;

export interface SectionPlan {
  /** The index of each section's first item, ascending from 0. */
  starts: readonly number[];
  /** Unset for a section that has no header. */
  headerSize(section: number): number | undefined;
  isSticky: boolean;
}

/** Cuts the items into sections, each with a header and a layout of its own. */
export class Sections implements Layout {
  readonly #input: LayoutInput;
  readonly #create: (input: LayoutInput) => Layout;
  readonly #plan: SectionPlan;
  /** The layouts of the sections near the reader. */
  #layouts = new Map<number, Layout>();
  /** The length of each section, with its header and the gap after it. They are worked out when first needed. */
  #knownLengths = new SizeIndex();
  /** How many leading sections have a length there. It is right, but for those in `#changed`. */
  #knownCount = 0;
  readonly #changed = new Set<number>();

  /** @param last The layout before this one, which hands on the lengths of the sections that are as they were. */
  constructor(input: LayoutInput, create: (input: LayoutInput) => Layout, plan: SectionPlan, last?: Sections) {
    this.#input = input;
    this.#create = create;
    this.#plan = plan;
    if (!last || last.#input.lanes !== input.lanes || last.#input.gap !== input.gap) return;
    // The section of the last item that is unchanged may have gained or lost items after it.
    const unchanged = Math.max(0, this.sectionOf((input.unchangedUpTo ?? 0) - 1));
    this.#knownLengths = last.#knownLengths;
    this.#knownCount = Math.min(unchanged, last.#knownCount);
    for (const section of last.#changed) if (section < this.#knownCount) this.#changed.add(section);
  }

  get size(): number {
    return Math.max(0, this.#lengths.offset(this.#count) - this.#input.gap);
  }

  sectionOf(index: number): number {
    const { starts } = this.#plan;
    return lastWhere(starts.length, (section) => (starts[section] as number) <= index);
  }

  /** The length of a section, up to the next one's header. */
  lengthOf(section: number): number {
    return this.#lengths.get(section);
  }

  box(index: number): Box {
    const section = this.sectionOf(index);
    const box = this.#layout(section).box(index);
    box.offset += this.#itemsOffset(section);
    return box;
  }

  boxes(start: number, end: number, overscan: number): Box[] {
    const boxes = this.#boxesIn(start, end, overscan);
    // A layout that places only a window may have moved it for this view, and have another length for that.
    for (const [section, layout] of this.#layouts) if (layout.prepare) this.#changed.add(section);
    return boxes;
  }

  #boxesIn(start: number, end: number, overscan: number): Box[] {
    const boxesOf = (section: number): Box[] => {
      const offset = this.#itemsOffset(section);
      const boxes = this.#layout(section).boxes(start - offset, end - offset, overscan);
      for (const box of boxes) box.offset += offset;
      const header = this.#headerBox(section);
      return header ? [header, ...boxes] : boxes;
    };
    const first = this.#sectionAt(start);
    const last = Math.min(this.#sectionAt(end - 1e-3), first + SECTION_LIMIT);
    const boxes: Box[] = [];
    for (let section = first; section <= Math.max(first, last); section++) boxes.push(...boxesOf(section));
    if (!overscan) return boxes;

    // Overscan that reaches the edge of a section goes on in the next.
    const items = boxes.filter((box) => box.section === undefined);
    const before = first > 0 && items[0]?.index === this.#startOf(first) ? boxesOf(first - 1) : [];
    const after =
      last + 1 < this.#count && items.at(-1)?.index === this.#startOf(last + 1) - 1 ? boxesOf(last + 1) : [];
    return [...before, ...boxes, ...after];
  }

  indexAt(offset: number): number {
    const section = this.#sectionAt(offset);
    return this.#layout(section).indexAt(offset - this.#itemsOffset(section));
  }

  band(index: number): Range | undefined {
    return this.#layout(this.sectionOf(index)).band?.(index);
  }

  headerOf(index: number): Box | undefined {
    return this.#headerBox(this.sectionOf(index));
  }

  inset(index: number): number {
    return (this.#plan.isSticky && this.#plan.headerSize(this.sectionOf(index))) || 0;
  }

  prepare(index: number, reach: number, shown: readonly Box[]): void {
    const own = this.sectionOf(index);
    const layout = this.#layout(own);
    const previous = this.#layouts;
    // To a section's layout, the view starts below the stuck header.
    const cover = layout.prepare ? this.inset(index) : 0;
    const seen = cover ? shown.map((box) => ({ ...box, offset: box.offset - cover })) : shown;
    this.#layouts = new Map();
    const prepare = (section: number, at: number): number => {
      const kept = previous.get(section);
      if (kept) this.#layouts.set(section, kept);
      // A section whose header was in view starts level, whatever was shown of it.
      const firstShown = shown.find((box) => box.index === this.#startOf(section));
      this.#layout(section).prepare?.(at, reach, firstShown && firstShown.offset > 0 && section > own ? [] : seen);
      this.#changed.add(section);
      return this.#lengths.get(section);
    };
    if (!layout.prepare) return;
    const length = prepare(own, index);
    const { offset, size } = layout.box(index);
    // One section more than the reach asks for, for overscan.
    for (const step of [-1, 1]) {
      let covered = step < 0 ? offset : length - offset - size - this.#headerSpace(own);
      for (
        let section = own + step, isLast = false;
        !isLast && section >= 0 && section < this.#count;
        section += step
      ) {
        isLast = covered > reach || Math.abs(section - own) > SECTION_LIMIT;
        covered += prepare(section, step < 0 ? this.#startOf(section + 1) - 1 : this.#startOf(section));
      }
    }
  }

  resized(index: number): void {
    const section = this.sectionOf(index);
    this.#layouts.get(section)?.resized?.(index);
    this.#changed.add(section);
  }

  get #count(): number {
    return this.#plan.starts.length;
  }

  get #lengths(): SizeIndex {
    const lengthOf = (section: number): number =>
      this.#headerSpace(section) + (this.#layouts.get(section) ?? this.#createLayout(section)).size + this.#input.gap;
    for (; this.#knownCount < this.#count; this.#knownCount++)
      this.#knownLengths.set(this.#knownCount, lengthOf(this.#knownCount));
    for (const section of this.#changed) this.#knownLengths.set(section, lengthOf(section));
    this.#changed.clear();
    return this.#knownLengths;
  }

  #startOf(section: number): number {
    return this.#plan.starts[section] ?? this.#input.count;
  }

  #sectionAt(offset: number): number {
    const lengths = this.#lengths;
    return clamp(
      lastWhere(this.#count, (section) => lengths.offset(section) <= offset),
      0,
      this.#count - 1,
    );
  }

  #headerBox(section: number): Box | undefined {
    const size = this.#plan.headerSize(section);
    if (size === undefined) return undefined;
    return { index: this.#startOf(section), offset: this.#lengths.offset(section), size, lane: 0, section };
  }

  #headerSpace(section: number): number {
    const size = this.#plan.headerSize(section);
    return size === undefined ? 0 : size + this.#input.gap;
  }

  #itemsOffset(section: number): number {
    return this.#lengths.offset(section) + this.#headerSpace(section);
  }

  #createLayout(section: number): Layout {
    const first = this.#startOf(section);
    // This runs for every section, and spreading the input takes several times as long.
    const { lanes, gap, sizes, isMeasured } = this.#input;
    return this.#create({ first, count: this.#startOf(section + 1) - first, lanes, gap, sizes, isMeasured });
  }

  #layout(section: number): Layout {
    const layout = this.#layouts.get(section) ?? this.#createLayout(section);
    this.#layouts.set(section, layout);
    return layout;
  }
}
