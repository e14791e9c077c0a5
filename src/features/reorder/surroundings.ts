import { boxesAround, windowOf } from '../../common/listen.js';
import { EdgeScroll } from '../../core/input/edge-scroll.js';
import type { Pointer } from './sight.js';

const AXES = [
  {
    along: 'x',
    across: 'y',
    start: 'left',
    end: 'right',
    crossStart: 'top',
    crossEnd: 'bottom',
    overflow: 'overflowX',
  },
  {
    along: 'y',
    across: 'x',
    start: 'top',
    end: 'bottom',
    crossStart: 'left',
    crossEnd: 'right',
    overflow: 'overflowY',
  },
] as const;

interface Pane {
  /** Unset for the window. */
  box: HTMLElement | undefined;
  axis: (typeof AXES)[number];
  edges: EdgeScroll;
  lists: HTMLElement[];
}

/** The window and the boxes around a drag's lists, which scroll at their edges for as long as they hide part of one. */
export class Surroundings {
  /** From the inside out. */
  readonly #panes: Pane[];

  constructor(lists: HTMLElement[], grip: Pointer) {
    const boxes = new Set(lists.flatMap(boxesAround));
    this.#panes = [...boxes, undefined].flatMap((box) =>
      AXES.filter(({ overflow }) => !box || /auto|scroll/.test(getComputedStyle(box)[overflow])).map((axis) => ({
        box,
        axis,
        edges: new EdgeScroll(grip[axis.along]),
        lists: lists.filter((list) => !box || boxesAround(list).includes(box)),
      })),
    );
  }

  /**
   * Scrolls for one frame.
   *
   * @param busy The axis along which a list is scrolling itself.
   */
  scroll(pointer: Pointer, busy: keyof Pointer | undefined): void {
    const done = new Set([busy]);
    for (const { box, axis, edges, lists } of this.#panes) {
      const { along, across, start, end } = axis;
      if (done.has(along)) continue;
      const page = windowOf(lists[0] as HTMLElement);
      const { clientWidth, clientHeight } = page.document.documentElement;
      const own = box?.getBoundingClientRect() ?? new DOMRect(0, 0, clientWidth, clientHeight);
      const distance = Math.round(edges.distanceFor(pointer[along], { start: own[start], end: own[end] }, 0));
      if (!distance || pointer[across] < own[axis.crossStart] || pointer[across] > own[axis.crossEnd]) continue;
      const isCut = (list: DOMRect): boolean =>
        distance > 0 ? list[end] > own[end] + 1 : list[start] < own[start] - 1;
      if (!lists.some((list) => isCut(list.getBoundingClientRect()))) continue;
      (box ?? page).scrollBy({ [start]: distance, behavior: 'instant' });
      done.add(along);
    }
  }
}
