import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { setAttribute } from '../../core/render/dom.js';
import { focusedIn } from '../../core/render/in-use.js';
import { rearrangerOf } from '../view/rearranger.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 1, PageUp: -1 };

let rowCount = 0;

/** Whether a key belongs to an input method. Safari ends the composition before it sends the Enter that did so. */
export function isForInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Lets a text field work an interactive list by Up, Down and Enter, while the focus stays in the field. */
export function useFieldKeys<T>(context: FeatureContext<T>, list: HTMLElement, fields: () => HTMLInputElement[]): void {
  const { cursor, geometry, model, points, place, renderer, emitter, config, extend, update } = context;
  const waiting = context.retain('waiting keys', (): KeyboardEvent[] => []);
  const rearranger = rearrangerOf(context);
  const focusedField = (): HTMLInputElement | undefined => fields().find((field) => field === focusedIn(list));

  const act = (event: KeyboardEvent): boolean => {
    const { index } = cursor;
    const { count } = geometry;
    const page = Math.max(1, place.visible.length - 1);
    const step = (STEPS[event.key] ?? 0) * (event.key.startsWith('Page') ? page : 1);
    if (step) {
      const start = step > 0 ? (place.visible[0]?.index ?? 0) : count - 1;
      const next = index < 0 || !cursor.isShown ? (index < 0 ? start : index) : index + step;
      cursor.moveTo(config.wrap && Math.abs(step) === 1 ? (next + count) % count : clamp(next, 0, count - 1));
      return true;
    }
    if (event.key !== 'Enter' || !cursor.isShown || !model.source.isLoaded(index)) return false;
    // Space is for typing, so Enter also toggles where several can be chosen.
    points.input.selectionHandler?.choose(index, 'pick', index);
    emitter.emit('item:activate', { item: model.source.get(index) as T, index, event });
    return true;
  };
  const isFromField = ({ target }: Event): boolean => fields().includes(target as HTMLInputElement);
  const take = (event: KeyboardEvent): void =>
    update(() => geometry.count && context.frame.isVisible && act(event) && event.preventDefault());
  const onKeydown = (event: KeyboardEvent): void => {
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!isFromField(event) || event.defaultPrevented || hasModifier || isForInputMethod(event)) return;
    // The rows are not yet those of what was typed, so a quick Down and Enter would pick from the wrong ones.
    const waits = rearranger.isStale && (event.key in STEPS || (event.key === 'Enter' && waiting.length > 0));
    if (!waits) return take(event);
    event.preventDefault();
    waiting.push(event);
  };
  const leave = (event: Event): unknown =>
    isFromField(event) && cursor.index >= 0 && cursor.moveTo(-1, { isShown: false });

  let pointing: HTMLInputElement | undefined;
  const point = (): void => {
    const field = cursor.isShown ? focusedField() : undefined;
    const row = field && renderer.getElement(cursor.index);
    if (pointing !== field) pointing?.removeAttribute('aria-activedescendant');
    pointing = field;
    if (field) setAttribute(field, 'aria-activedescendant', row && (row.id ||= `vlist-option-${++rowCount}`));
  };
  extend('rows', { keep: () => (cursor.isShown && focusedField() ? [cursor.index] : []) });
  extend('frame', {
    onFrame: point,
    connect(): Cleanup[] {
      const root = list.getRootNode();
      return [
        listen(root, 'keydown', onKeydown),
        listen(root, 'input', leave),
        listen(root, 'input', (event) => isFromField(event) && waiting.splice(0)),
        emitter.on('stale:change', ({ stale }) => stale || waiting.splice(0).forEach(take)),
        listen(root, 'focusout', (event) => isFromField(event) && update(() => (cursor.isShown = false))),
      ];
    },
  });
  context.destroyHandlers.push(() => pointing?.removeAttribute('aria-activedescendant'));
}
