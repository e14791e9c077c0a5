import type { FeatureContext } from '../../builder/context.js';
import { isForControl } from '../../core/input/event-target.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import { Navigation, type Step } from './navigation.js';
import { TypeAhead } from './type-ahead.js';

const STEPS: Record<string, Step> = {
  ArrowDown: 1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  PageDown: 1,
  PageUp: -1,
};

/** The listbox's keydown handler. */
export function keyboardFor<T>(context: FeatureContext<T>): (event: KeyboardEvent) => void {
  const { points, geometry, model, dom, place, emitter, cursor } = context;
  const navigation = new Navigation(context);
  const typeAhead = new TypeAhead();

  /** The index that a key moves the cursor to, or `undefined` if it is not a key that moves. */
  const targetOf = (key: string): number | undefined => {
    const last = geometry.count - 1;
    if (key === 'Home') return 0;
    if (key === 'End') return last;
    let step = STEPS[key];
    if (!step) return undefined;
    const isSideways = /Left|Right/.test(key);
    if (isSideways && isRightToLeft(dom.viewport)) step = -step as Step;
    const isPage = key.startsWith('Page');
    const isAlong = isPage || isSideways === context.config.horizontal;
    if (!isAlong && geometry.lanes < 2) return undefined;

    const { index } = cursor;
    if (index < 0) return place.visible[0]?.index ?? 0;
    const next = navigation[isPage ? 'page' : isAlong ? 'along' : 'across'](index, step);
    if (next >= 0) return next;
    const isAtEnd = isAlong || index === (step > 0 ? last : 0);
    return context.config.wrap && isAtEnd ? (step > 0 ? 0 : last) : index;
  };

  /** Returns whether the first or the last item has to be read first. The cursor then goes to it when it is there. */
  const seeksEdge = ({ key, shiftKey }: KeyboardEvent): boolean => {
    // A range could not span the items between.
    if ((key !== 'Home' && key !== 'End') || shiftKey) return false;
    points.view.endSeek?.();
    return !!points.view.seekEdge?.(key === 'Home' ? 'start' : 'end', () => {
      const from = cursor.index;
      cursor.moveTo(targetOf(key) as number);
      chooseAtCursor(from);
    });
  };

  const chooseAtCursor = (from: number): void => {
    const { selectionHandler } = points.input;
    if (selectionHandler?.followsCursor && cursor.index >= 0) selectionHandler.choose(cursor.index, 'pick', from);
  };

  /** Returns whether the key was ours. */
  const act = (event: KeyboardEvent): boolean => {
    const { key, shiftKey } = event;
    const { selectionHandler } = points.input;
    const from = cursor.index;
    // Alt, or AltGr, which Windows reports as Ctrl with Alt, may type a letter that has no key of its own.
    if (event.altKey && !/^[^\w ]$/u.test(key)) return false;
    const isCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
    const target = targetOf(key);
    if (target !== undefined) {
      typeAhead.reset();
      if (seeksEdge(event)) return true;
      cursor.moveTo(target);
      if (shiftKey && selectionHandler?.isMultiple) selectionHandler.choose(target, 'extend', from);
    } else if (isCommand) {
      return !!selectionHandler?.onCommand?.(event);
    } else if (key === 'Enter' || (key === ' ' && !typeAhead.isActive)) {
      const index = from < 0 ? (place.visible[0]?.index ?? 0) : from;
      cursor.moveTo(index);
      if (!model.source.isLoaded(index)) return true;
      selectionHandler?.choose(index, key === 'Enter' ? 'enter' : shiftKey ? 'extend' : 'pick', from);
      if (key === 'Enter') emitter.emit('item:activate', { item: model.source.get(index) as T, index, event });
    } else {
      if ([...key].length !== 1) return false;
      const { hasMatch } = typeAhead;
      const found = typeAhead.search(key, model.source, from, points.input.texts?.() ?? []);
      if (found >= 0) cursor.moveTo(found);
      // Space after a match is more likely meant to choose it than to go on with the search.
      else if (key === ' ' && hasMatch) selectionHandler?.choose(from, 'pick', from);
      else return key === ' ';
    }
    chooseAtCursor(from);
    return true;
  };

  return (event) => {
    if (event.defaultPrevented || event.isComposing || !geometry.count || isForControl(context, event)) return;
    context.update(() => act(event) && event.preventDefault());
  };
}
