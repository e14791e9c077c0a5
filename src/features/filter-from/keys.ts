import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import type { Host } from '../../contract/host.js';
import { setAttribute } from '../../core/render/dom.js';
import { focusedIn } from '../../core/render/in-use.js';
import type { FilterFromProperties } from './definition.js';
import { isForInputMethod, isHalfTyped, isLocked } from './field.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 1, PageUp: -1 };

let rowCount = 0;

/** Whether the rows are not yet those of what the reader has typed. */
export function isBehind({ points, geometry }: FeatureContext<unknown>, { data }: Host): boolean {
  return !!points.view.isBehind?.() || data.isStale || (data.isLoading && !geometry.count);
}

/** Lets a text field work an interactive list by Up, Down and Enter, while the focus stays in the field. */
export function useFieldKeys(context: FeatureContext<unknown>, host: Host<FilterFromProperties>): void {
  const { cursor, geometry, model, points, place, frame, renderer, emitter, events, config, extend, update } = context;
  const { element: list, services } = host;
  const fields = (): readonly HTMLInputElement[] => services.searchFields?.() ?? [];
  const focusedField = (): HTMLInputElement | undefined => fields().find((field) => field === focusedIn(list));
  const kept = context.retain('vlist:field keys', () => ({
    /** Keys that came before their rows. Otherwise a quick Down and Enter would pick from the wrong ones. */
    waiting: [] as KeyboardEvent[],
    /** The key of the item on which `auto-highlight` has put the cursor. */
    highlighted: undefined as unknown,
  }));
  const { waiting } = kept;

  /** Whether the cursor belongs on the first match: there is a text, and the reader has not moved it since. */
  const wantsFirst = (): boolean => {
    const field = list.autoHighlight ? focusedField() : undefined;
    if (!field || isLocked(field) || !(services.searchTextOf?.(field) ?? field.value).trim()) return false;
    return cursor.index < 0 || (kept.highlighted !== undefined && model.keyAt(cursor.index) === kept.highlighted);
  };
  /** In a tree, the rows before it are its ancestors. */
  const firstMatch = (): number => {
    const { hierarchy, filter } = context.points.view;
    return Math.max(
      0,
      (hierarchy && filter && model.source.sourceIndexes?.findIndex((node) => filter.keeps(node))) ?? 0,
    );
  };
  let isComposing = false;
  const lacksHighlight = (): boolean =>
    !isComposing && model.source.isLoaded(0) && wantsFirst() && (cursor.index !== firstMatch() || !cursor.isShown);

  const act = (event: KeyboardEvent): boolean => {
    const { index } = cursor;
    const { count } = geometry;
    const page = Math.max(1, place.visible.length - 1);
    const step = (STEPS[event.key] ?? 0) * (event.key.startsWith('Page') ? page : 1);
    if (step) {
      const start = step > 0 ? (place.visible[0]?.index ?? 0) : count - 1;
      const next = index < 0 || !cursor.isShown ? (index < 0 ? start : index) : index + step;
      kept.highlighted = undefined;
      cursor.moveTo(config.wrap && Math.abs(step) === 1 ? (next + count) % count : clamp(next, 0, count - 1));
      return true;
    }
    if (!cursor.isShown || !model.source.isLoaded(index)) return false;
    // Space is for typing, so Enter also toggles where several can be chosen.
    points.input.selectionHandler?.choose(index, 'pick', index);
    emitter.emit('item:activate', { item: model.source.get(index), index, event });
    return true;
  };
  const take = (event: KeyboardEvent): void =>
    update(() => geometry.count && frame.isVisible && act(event) && event.preventDefault());
  const canCatchUp = (): boolean =>
    frame.isVisible && (waiting.length > 0 || lacksHighlight()) && !isBehind(context, host);
  const catchUp = (): void => {
    if (!canCatchUp()) return;
    if (lacksHighlight()) {
      kept.highlighted = model.keyAt(firstMatch());
      cursor.moveTo(firstMatch());
    }
    waiting.splice(0).forEach(take);
  };

  const isFromField = ({ target }: Event): boolean => fields().includes(target as HTMLInputElement);
  const onKeydown = (event: KeyboardEvent): void => {
    const { key } = event;
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!isFromField(event) || event.defaultPrevented || hasModifier || isForInputMethod(event)) return;
    if (!(key in STEPS || key === 'Enter') || host.options.isDisabled) return;
    // This tells whether the list has been hidden since its last frame.
    update();
    const needsRows = key in STEPS || waiting.length > 0 || wantsFirst();
    if (!needsRows || !frame.isVisible || !isBehind(context, host)) return take(event);
    event.preventDefault();
    waiting.push(event);
  };
  const onInput = (event: Event): void => {
    if (!isFromField(event)) return;
    isComposing = isHalfTyped(event);
    waiting.length = 0;
    if (cursor.index >= 0) cursor.moveTo(-1, { isShown: false });
    catchUp();
  };
  const onFocusOut = (event: Event): void => {
    if (!isFromField(event)) return;
    waiting.length = 0;
    update(() => (cursor.isShown = false));
  };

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
    onFrame() {
      point();
      if (canCatchUp()) events.defer(catchUp);
    },
    connect(): Cleanup[] {
      const root = list.getRootNode();
      return [
        listen(root, 'keydown', onKeydown),
        listen(root, 'input', onInput),
        listen(root, 'compositionend', onInput),
        listen(root, 'focusin', catchUp),
        listen(root, 'focusout', onFocusOut),
        listen(list, 'beforetoggle', () => (waiting.length = 0)),
        emitter.on('filter:change', catchUp),
        emitter.on('stale:change', catchUp),
        emitter.on('error', () => (waiting.length = 0)),
      ];
    },
  });
  context.destroyHandlers.push(() => pointing?.removeAttribute('aria-activedescendant'));
}
