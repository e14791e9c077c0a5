import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen, windowOf } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { isTab } from '../../core/input/event-target.js';
import type { Box } from '../../core/layout/layout.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import type { HeaderSlots, Slot } from '../../core/render/extension.js';
import { fill, refill } from '../../core/render/fill.js';
import type { RowContent } from '../../core/render/item-config.js';
import { measureSlot } from '../../core/render/measuring.js';
import { OUTSIDE } from '../../core/render/outside.js';
import type { GroupIndex } from './group-index.js';
import { exposeHeader, parkControls } from './header-role.js';
import type { Sections } from './sections.js';

export type HeaderSize = number | ((group: string, groupIndex: number) => number);

export interface HeaderLook {
  /** Unset where headers are measured. */
  size: ((name: string, groupIndex: number) => number) | undefined;
  template(name: string, groupIndex: number, count: number): RowContent;
  isSticky: boolean;
}

interface Header extends Slot {
  name: string;
  /** The group index that the content was made for; unset when it must be made again. */
  paintedAs?: number | undefined;
  content?: unknown;
  placedAs?: string;
}

let headerCount = 0;

/**
 * The group headers. Each is `position: sticky`, with margins that leave it just its group's span
 * to travel in. So the browser sticks and pushes it with no lag, and there is no second copy.
 */
export class Headers<T> implements HeaderSlots {
  look!: HeaderLook;
  invalidations = 0;
  /** By name and, for a name that comes again, its turn among the drawn ones. */
  #drawn = new Map<string, Header>();
  readonly #bySection = new Map<number | undefined, HTMLElement>();
  readonly #measured = new Map<string, number>();
  #estimate: number | undefined;
  readonly #context: FeatureContext<T>;
  readonly #groups: GroupIndex;

  constructor(context: FeatureContext<T>, groups: GroupIndex) {
    this.#context = context;
    this.#groups = groups;
  }

  sizeOf(section: number): number | undefined {
    const name = this.#groups.names[section];
    if (name === undefined) return undefined;
    return (
      this.look.size?.(name, this.#groups.groupIndexOf(section)) ?? this.#measured.get(name) ?? this.#estimate ?? 32
    );
  }

  elementOf(section: number): HTMLElement | undefined {
    return this.#bySection.get(section);
  }

  get starts(): readonly number[] {
    return this.#groups.starts;
  }

  before(index: number): { name: string; content: RowContent } | undefined {
    const groups = this.#groups;
    const section = groups.sectionOf(index);
    const name = groups.names[section];
    if (name === undefined || groups.starts[section] !== index) return undefined;
    return { name, content: this.look.template(name, groups.groupIndexOf(section), groups.countOf(section)) };
  }

  invalidate(): void {
    this.invalidations++;
    for (const header of this.#drawn.values()) header.paintedAs = header.measured = undefined;
  }

  draw(boxes: readonly Box[]): Slot[] {
    const old = this.#drawn;
    const drawn = (this.#drawn = new Map<string, Header>());
    const turns = new Map<string, number>();
    this.#bySection.clear();
    for (const box of boxes) {
      const name = this.#groups.names[box.section as number] as string;
      const turn = turns.get(name) ?? 0;
      const key = `${turn} ${name}`;
      turns.set(name, turn + 1);
      const header = old.get(key) ?? { element: createDiv(''), box, name, order: -1 };
      old.delete(key);
      drawn.set(key, header);
      this.#bySection.set(box.section, header.element);
      header.box = box;
      this.#paint(header);
    }
    for (const header of old.values()) {
      const { element } = header;
      const discard = (): void => {
        element.remove();
        fill(element);
      };
      this.#context.watcher.unobserve(element);
      if (!this.#context.points.rows.linger?.(header, discard)) discard();
    }
    return [...drawn.values()];
  }

  /** Lets Tab reach the controls that a listbox keeps out of its order, and follows the focus into them. */
  readonly connect = (): Cleanup[] => {
    const { dom, points } = this.#context;
    const exposeAll = (): void => this.#drawn.forEach(({ element }) => exposeHeader(element, points.rows.rowRole));
    const onKeydown = (event: KeyboardEvent): void => {
      if (!isTab(event)) return;
      for (const { element } of this.#drawn.values()) parkControls(element, false);
      setTimeout(exposeAll);
    };
    return [
      listen(windowOf(dom.root), 'keydown', onKeydown, { capture: true }),
      listen(dom.content, 'focusin', exposeAll),
      listen(dom.content, 'focusout', () => setTimeout(exposeAll)),
    ];
  };

  readonly measure = (): boolean => {
    const { geometry, watcher, config } = this.#context;
    let hasChanged = false;
    for (const header of this.look.size ? [] : this.#drawn.values()) {
      const size = header.measured ?? measureSlot(header, watcher, config.horizontal);
      if (size === header.box.size) continue;
      hasChanged = true;
      this.#measured.set(header.name, size);
      geometry.layout.resized?.(header.box.index);
      // The first size stands for all that have not been measured, and each for all groups of its name.
      const { names } = this.#groups;
      if (!this.#estimate || names.indexOf(header.name) !== names.lastIndexOf(header.name)) geometry.invalidate(0, 0);
      // A framework's header is empty at first.
      this.#estimate ||= size;
    }
    return hasChanged;
  };

  place(shift: number, extent: number): void {
    const { geometry, frame, place, config, dom } = this.#context;
    const { horizontal, classPrefix: prefix } = config;
    const inset = frame.view.inset - (frame.view.padding ?? 0);
    for (const header of this.#drawn.values()) {
      const { element, box } = header;
      const section = box.section as number;
      const sectionEnd = box.offset + (geometry.layout as Sections).lengthOf(section);
      const isStuck = this.look.isSticky && (box.offset <= place.position || !section) && place.position < sectionEnd;
      const before = clamp(box.offset + shift, -OUTSIDE - box.size, extent);
      const after = Math.max(0, extent - sectionEnd - shift);
      const placedAs = [before, after, inset, isStuck].join();
      if (placedAs === header.placedAs) continue;
      header.placedAs = placedAs;
      element.classList.toggle(`${prefix}-sticky-header`, isStuck);
      if (isStuck) dom.viewport.style.setProperty('--vlist-group-cover', `${box.size}px`);
      setStyle(element, {
        [horizontal ? 'marginInline' : 'marginBlock']: `${before}px ${after}px`,
        [horizontal ? 'insetInlineStart' : 'top']: this.look.isSticky ? `${inset}px` : '',
      });
    }
  }

  #paint(header: Header): void {
    const { points, config, renderer, dom, events } = this.#context;
    const { element, box, name } = header;
    const { horizontal } = config;
    const { isSticky, size, template } = this.look;
    const groupIndex = this.#groups.groupIndexOf(box.section as number);
    if (header.paintedAs === groupIndex) return;
    header.paintedAs = groupIndex;
    header.placedAs = '';

    element.id ||= `${config.ariaIdPrefix}-group-${++headerCount}`;
    element.className = `${config.classPrefix}-group-header`;
    if (renderer.host !== dom.items) element.slot = 'rows';
    element.style.cssText = '';
    setStyle(element, {
      position: isSticky ? 'sticky' : 'relative',
      zIndex: isSticky ? 2 : '',
      boxSizing: 'border-box',
      gridArea: '1/1/-1/-1',
      [horizontal ? 'justifySelf' : 'alignSelf']: 'start',
      [horizontal ? 'width' : 'height']: size ? `${box.size}px` : 'max-content',
    });
    try {
      const last = header.content;
      const content = template(name, groupIndex, this.#groups.countOf(box.section as number));
      header.content = refill(element, content, last);
      if (header.content !== last) header.measured = undefined;
    } catch (error) {
      events.report(error, 'template');
    }
    exposeHeader(element, points.rows.rowRole);
  }
}
