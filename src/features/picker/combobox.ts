import type { FeatureContext } from '../../builder/context.js';
import { toBeginning } from '../../builder/moving.js';
import { announceInput, setFieldText } from '../../common/field-input.js';
import { type Cleanup, listen } from '../../common/listen.js';
import type { Host } from '../../contract/host.js';
import { setAttribute } from '../../core/render/dom.js';
import { isForInputMethod, isLocked } from '../filter-from/field.js';
import { isBehind } from '../filter-from/keys.js';
import { nameOfControl } from '../form-control/name.js';
import type { Choice } from './choice.js';
import { escapeFromLayer, layerAround } from './layers.js';
import { nameReaderOf } from './names.js';
import { followField, placeBeside } from './placement.js';

/**
 * Makes a text field and a list that is a popover a combobox, after the ARIA pattern with list autocomplete.
 *
 * @param choice Given where one item can be selected.
 */
export function useCombobox(
  context: FeatureContext<unknown>,
  host: Host,
  field: HTMLInputElement,
  choice: Choice | undefined,
): void {
  const { dom, cursor, model, points, jumps, emitter, events, extend, update } = context;
  const list = host.element;
  const isOpen = (): boolean => list.matches(':popover-open');

  /** Set from opening until the rows are there, among which the choice is to be in view. */
  let seeksChoice = false;
  const revealChoice = (): void => {
    if (!seeksChoice) return;
    seeksChoice = isBehind(context, host);
    const index = cursor.index < 0 && choice?.id !== undefined ? model.indexOf(choice.id) : cursor.index;
    if (index < 0) return;
    update(() => {
      cursor.moveTo(index, { reveals: false });
      jumps.toIndex(index, 'center');
    });
  };

  /** The list goes by the field's name, unless the page gave it one. */
  const showName = (): void => {
    const isNamed = list.matches('[aria-label],[aria-labelledby]') || list.labels.length || list.config?.ariaLabel;
    const name = nameOfControl(field, field.labels, list).text || field.title || field.placeholder;
    if (!isNamed && name) dom.viewport.ariaLabel = name;
  };
  let stopFollowing: Cleanup | undefined;
  const showState = (): void => {
    setAttribute(field, 'aria-expanded', isOpen());
    stopFollowing?.();
    stopFollowing = isOpen() ? followField(list, field, close) : undefined;
    showName();
    if (isOpen()) return;
    seeksChoice = false;
    if (cursor.index >= 0) cursor.moveTo(-1, { isShown: false });
    // A hidden list has no frame in which to do it.
    field.removeAttribute('aria-activedescendant');
  };
  const close = (): void => {
    if (!isOpen()) return;
    list.hidePopover();
    showState();
  };
  const open = (): void => {
    if (!list.isConnected || isOpen() || isLocked(field)) return;
    host.sync();
    placeBeside(list, field);
    // With its source named, it does not close a popover that the field is in.
    list.showPopover({ source: field });
    showState();
    seeksChoice = choice?.id !== undefined;
    // The keys that follow need rows.
    update(() => toBeginning(context, context.config.reverse));
    revealChoice();
  };

  /** The page can open the list too, as by a button with `popovertarget`. */
  const onToggle = (): void => {
    const isOpenedByPage = isOpen() && !stopFollowing;
    showState();
    if (!isOpenedByPage) return;
    if (isLocked(field)) return close();
    seeksChoice = choice?.id !== undefined;
    revealChoice();
  };

  let isFilling = false;
  const fill = (text: string): void => {
    isFilling = true;
    setFieldText(field, text);
    announceInput(field);
    isFilling = false;
  };
  const accept = ({ item, index }: { item: unknown; index: number }): void => {
    const { selectionHandler } = points.input;
    if (selectionHandler?.isMultiple || !isOpen()) return;
    // A row with a checkbox is not selected by a click beside that.
    if (choice && model.source.get(index) === item) selectionHandler?.choose(index, 'pick', index);
    close();
    if (choice) choice.confirm();
    else fill(nameReaderOf(context)(item));
  };
  const leave = (): void => {
    close();
    if (!isLocked(field)) choice?.chooseByName();
  };

  const onEscape = (event: KeyboardEvent): void => {
    const layer = layerAround(event);
    if (isOpen()) {
      event.preventDefault();
      // A dialog of the page's own making may close on any Escape that reaches it.
      if (layer) event.stopPropagation();
      close();
    } else if (layer) {
      escapeFromLayer(event, field, layer);
    } else if (!isLocked(field) && (field.value || choice?.id !== undefined)) {
      event.preventDefault();
      if (choice) points.input.selectionHandler?.chooseNone?.();
      if (field.value) fill('');
    }
  };
  const onKeydown = (event: KeyboardEvent): void => {
    const { key, altKey } = event;
    choice?.expectEdit();
    if (isForInputMethod(event)) return;
    if (key === 'ArrowUp' && altKey) {
      event.preventDefault();
      close();
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (altKey) event.preventDefault();
      if (isOpen()) return;
      open();
      // The key that opens the list goes no further than the choice.
      if (seeksChoice || (cursor.isShown && cursor.index >= 0)) event.preventDefault();
    } else if (key === 'Escape') {
      onEscape(event);
    } else if (key === 'Tab') {
      leave();
    } else if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) {
      cursor.moveTo(-1, { isShown: false });
    }
  };
  const onInput = (): void => {
    if (isFilling || choice?.isTelling) return;
    seeksChoice = false;
    choice?.settle();
    open();
  };
  /** An Enter that the list has not taken is for the form. */
  const onUnusedKey = (event: KeyboardEvent): unknown =>
    event.target === field && event.key === 'Enter' && !event.defaultPrevented && !isForInputMethod(event) && leave();

  // With nothing to select, the pattern has the option under the cursor be the selected one.
  if (!context.uses('withSelection'))
    extend('rows', { isSelected: (index) => cursor.isShown && index === cursor.index });
  extend('frame', {
    onFrame: () => seeksChoice && !isBehind(context, host) && events.defer(revealChoice),
    connect(): Cleanup[] {
      showState();
      return [
        listen(field, 'keydown', onKeydown),
        listen(list.getRootNode(), 'keydown', onUnusedKey),
        listen(field, 'beforeinput', () => choice?.expectEdit()),
        listen(field, 'input', onInput),
        listen(field, 'click', open),
        listen(field, 'blur', ({ relatedTarget }) => list.contains(relatedTarget as Node | null) || leave()),
        listen(list, 'toggle', onToggle),
        // The focus stays in the field.
        listen(list, 'mousedown', (event) => event.preventDefault()),
        // A label around both would pass the click on to the field, which would open the list again.
        listen(list, 'click', (event) => isOpen() || !list.closest('label') || event.preventDefault()),
        emitter.on('load:end', revealChoice),
        emitter.on('stale:change', revealChoice),
        emitter.on('item:activate', accept),
        emitter.on('item:click', (click) => click.control ?? accept(click)),
        () => stopFollowing?.(),
      ];
    },
  });
  context.destroyHandlers.push(() => field.removeAttribute('aria-expanded'));
}
