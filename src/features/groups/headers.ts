import { clamp } from '../../common/numbers.js';
import type { Engine } from '../../engine/engine.js';
import type { Box } from '../../layout/layout.js';
import type { Sections } from '../../layout/sections.js';
import { createDiv, setAttribute, setStyle } from '../../render/dom.js';
import { fill, refill } from '../../render/fill.js';
import type { RowContent } from '../../render/item-config.js';
import { measureSlot } from '../../render/measuring.js';
import type { HeaderSlots } from '../../render/renderer.js';
import type { Slot } from '../../render/row.js';
import type { GroupIndex } from './group-index.js';

/** A header whose group began far above is drawn at most this many pixels before the content. */
const OUTSIDE = 1e5;
const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]';

export type HeaderSize = number | ((group: string, groupIndex: number) => number);

export interface HeaderLook {
  /** Unset where headers are measured. */
  size: ((name: string, groupIndex: number) => number) | undefined;
  template(name: string, groupIndex: number): RowContent;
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
  /** By name and, for a name that comes again, its turn among the drawn ones. */
  #drawn = new Map<string, Header>();
  readonly #measured = new Map<string, number>();
  #estimate: number | undefined;
  readonly #engine: Engine<T>;
  readonly #groups: GroupIndex;

  constructor(engine: Engine<T>, groups: GroupIndex) {
    this.#engine = engine;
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
    return [...this.#drawn.values()].find((header) => header.box.section === section)?.element;
  }

  invalidate(): void {
    for (const header of this.#drawn.values()) header.paintedAs = header.measured = undefined;
  }

  draw(boxes: readonly Box[]): Slot[] {
    const old = this.#drawn;
    const drawn = (this.#drawn = new Map<string, Header>());
    for (const box of boxes) {
      const name = this.#groups.names[box.section as number] as string;
      let key = name;
      while (drawn.has(key)) key += '\0';
      const header = old.get(key) ?? { element: createDiv(''), box, name, order: -1 };
      old.delete(key);
      drawn.set(key, header);
      header.box = box;
      this.#paint(header);
    }
    for (const { element } of old.values()) {
      this.#engine.watcher.unobserve(element);
      element.remove();
      fill(element);
    }
    return [...drawn.values()];
  }

  readonly measure = (): boolean => {
    const { geometry, watcher, parts } = this.#engine;
    let hasChanged = false;
    for (const header of this.look.size ? [] : this.#drawn.values()) {
      const size = header.measured ?? measureSlot(header, watcher, parts.horizontal);
      if (size === header.box.size) continue;
      hasChanged = true;
      this.#measured.set(header.name, size);
      geometry.layout.resized?.(header.box.index);
      if (this.#estimate === undefined) geometry.invalidate(0, 0);
      this.#estimate ??= size;
    }
    return hasChanged;
  };

  place(shift: number, extent: number): void {
    const { geometry, frame, place, parts } = this.#engine;
    const { horizontal, prefix } = parts;
    const { inset } = frame.view;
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
      setStyle(element, {
        [horizontal ? 'marginInline' : 'marginBlock']: `${before}px ${after}px`,
        [horizontal ? 'insetInlineStart' : 'top']: this.look.isSticky ? `${inset}px` : '',
      });
    }
  }

  #paint(header: Header): void {
    const { parts, config, renderer, dom, events } = this.#engine;
    const { element, box, name } = header;
    const { horizontal } = parts;
    const { isSticky, size, template } = this.look;
    const groupIndex = this.#groups.groupIndexOf(box.section as number);
    if (header.paintedAs === groupIndex) return;
    header.paintedAs = groupIndex;
    header.placedAs = '';

    element.id ||= `${config.ariaIdPrefix}-group-${++headerCount}`;
    element.className = `${parts.prefix}-group-header`;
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
      if (last !== (header.content = refill(element, template(name, groupIndex), last))) header.measured = undefined;
    } catch (error) {
      events.report(error, 'template');
    }
    // Each row is described by its header, which is no item itself. One with controls must stay reachable.
    const hasControls = !!element.querySelector(FOCUSABLE);
    setAttribute(element, 'aria-hidden', !hasControls || undefined);
    setAttribute(element, 'role', hasControls && parts.rowRole === 'listitem' ? 'listitem' : 'presentation');
  }
}
