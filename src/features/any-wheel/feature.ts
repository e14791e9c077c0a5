import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { scrollToPosition } from '../../builder/moving.js';
import { listen } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';

/** Pixels, for a wheel that counts in lines. */
const LINE = 40;

function scrollsDown(node: EventTarget): boolean {
  const element = node as Element;
  return element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

function setUpAnyWheel<T>(context: FeatureContext<T>): void {
  const { dom, config, place, geometry, frame, catchUp, destroyHandlers } = context;
  const onWheel = (event: WheelEvent): void => {
    const { deltaX, deltaY } = event;
    const path = event.composedPath();
    const isForOthers =
      event.defaultPrevented || event.ctrlKey || event.shiftKey || Math.abs(deltaX) >= Math.abs(deltaY);
    if (isForOthers || path.slice(0, path.indexOf(dom.viewport)).some(scrollsDown)) return;
    catchUp();
    const { size } = frame.view;
    const distance = deltaY * ([1, LINE, size][event.deltaMode] as number);
    const position = clamp(place.position + distance, 0, Math.max(0, geometry.size - size));
    // At an end the wheel is the page's.
    if ((position - place.position) * Math.sign(distance) < 0.5) return;
    event.preventDefault();
    scrollToPosition(context, position);
  };
  if (config.horizontal) destroyHandlers.push(listen(dom.viewport, 'wheel', onWheel, { passive: false }));
}

/** What `scroll.wheel: 'any'` in a config stands for. */
export function withAnyWheel<T>(): VListFeature<T> {
  return builtIn({ name: 'scroll.wheel', phase: 'any', setup: setUpAnyWheel });
}
