import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen, windowOf } from '../../common/listen.js';
import { isCommand } from '../../core/input/commands.js';
import { isForControl } from '../../core/input/event-target.js';
import { type FindBar, stepOfKey } from './bar.js';
import type { Finder } from './finder.js';

const FIND = { key: 'f' };

interface Findable {
  context: Pick<FeatureContext<unknown>, 'dom' | 'frame'>;
  bar: Pick<FindBar<unknown>, 'isOpen' | 'open' | 'close'>;
  /** Whether the key is for it wherever the focus is. */
  isOfPage: boolean;
}

const findables = new Set<Findable>();

function inDocument({ ownerDocument }: Node): Findable[] {
  return [...findables].filter(({ context }) => context.dom.root.ownerDocument === ownerDocument);
}

/** A page has one bar at a time. */
function openAlone({ context, bar }: Pick<Findable, 'context' | 'bar'>): boolean {
  if (!bar.open()) return false;
  for (const other of inDocument(context.dom.root)) if (other.bar !== bar && other.bar.isOpen) other.bar.close();
  return true;
}

/** The pixels of a list's height that are in the window. For one outside it, its distance as a negative number. */
function shownHeightOf({ context: { dom } }: Findable): number {
  const { top, bottom } = dom.root.getBoundingClientRect();
  return Math.min(bottom, windowOf(dom.root).innerHeight) - Math.max(top, 0);
}

/** Of the lists that the page scrolls, the key goes to the one whose bar is open, or else to the one most in view. */
function onPageKeydown(event: KeyboardEvent, node: Node): void {
  if (event.defaultPrevented || !isCommand(event, FIND)) return;
  const ranked = inDocument(node)
    .filter(({ isOfPage, context }) => isOfPage && context.frame.isVisible)
    .sort((one, other) => +other.bar.isOpen - +one.bar.isOpen || shownHeightOf(other) - shownHeightOf(one));
  if (ranked.some(openAlone)) event.preventDefault();
}

/** The keys that reach a bar from outside it. */
export function useFindKeys<T>(context: FeatureContext<T>, bar: FindBar<T>, finder: Finder<T>): void {
  const { dom, points, extend } = context;
  extend('input', {
    commands: [{ ...FIND, inControls: true, run: () => openAlone({ context, bar }) }],
    onKeydown(event: KeyboardEvent) {
      if (!bar.isOpen || event.defaultPrevented) return;
      const step = stepOfKey(event);
      if (step) finder.step(step, true);
      else if (event.key === 'Escape' && !isForControl(context, event)) bar.close();
      else return;
      event.preventDefault();
    },
  });
  extend('frame', {
    connect(): Cleanup[] {
      const findable = { context, bar, isOfPage: !points.scroll.scrollsItself };
      findables.add(findable);
      if (bar.isOpen) bar.place('start');
      return [
        () => findables.delete(findable),
        ...(findable.isOfPage
          ? [listen(windowOf(dom.root), 'keydown', (event) => onPageKeydown(event, dom.root))]
          : []),
      ];
    },
  });
}
