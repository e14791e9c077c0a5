import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen, windowOf } from '../../common/listen.js';
import { setAttribute } from '../../core/render/dom.js';
import { textOf } from '../../values/item-text.js';
import { textReaderOf } from '../../values/search-text.js';
import { isForInputMethod } from '../filter-from/keys.js';

/** Pixels between the list and the edge of the window. */
const MARGIN = 8;
/** With less room than this below the field, the list opens on the side that has more. */
const LEAST_ROOM = 160;

let listCount = 0;

/** Gives the style sheet the place beside the field. */
function anchor(list: HTMLElement, field: HTMLElement): void {
  const { top, bottom, left, width } = field.getBoundingClientRect();
  const { clientHeight } = list.ownerDocument.documentElement;
  const below = clientHeight - bottom;
  const isAbove = below < LEAST_ROOM && top > below;
  const { style } = list;
  style.setProperty(
    '--vlist-inset',
    isAbove ? `auto auto ${clientHeight - top}px ${left}px` : `${bottom}px auto auto ${left}px`,
  );
  style.setProperty('--vlist-field-width', `${width}px`);
  style.setProperty('--vlist-room', `${(isAbove ? top : below) - MARGIN}px`);
}

/** Makes a text field and a list that is a popover a combobox, after the ARIA pattern with list autocomplete. */
export function useCombobox<T>(context: FeatureContext<T>, list: HTMLElement, field: HTMLInputElement): void {
  const { dom, cursor, points, emitter, events, methods, extend, update } = context;
  const isOpen = (): boolean => list.matches(':popover-open');
  const showState = (): void => {
    setAttribute(field, 'aria-expanded', isOpen());
    if (isOpen()) return anchor(list, field);
    if (cursor.index >= 0) cursor.moveTo(-1, { isShown: false });
    // A hidden list has no frame in which to do it.
    field.removeAttribute('aria-activedescendant');
  };
  const toggle = (opens: boolean): void => {
    if (!list.isConnected || isOpen() === opens) return;
    if (opens) anchor(list, field);
    list.togglePopover(opens);
    showState();
    // The keys that follow need rows.
    update();
  };

  let isFilling = false;
  const fill = (text: string): void => {
    isFilling = true;
    field.value = text;
    for (const type of ['input', 'change'])
      field.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    isFilling = false;
  };
  const nameOf = (item: T): string => {
    const { text } = points.rows.item;
    return (text ? (textReaderOf(text)(item).split('\n')[0] as string) : textOf(item)).trim();
  };
  const accept = ({ item }: { item: T }): void => {
    if (points.input.selectionHandler?.isMultiple) return;
    toggle(false);
    fill(nameOf(item));
  };
  /** These two keep the field and a single selection in step, so that a form sends what the field shows. */
  const dropChoice = (): unknown =>
    points.input.selectionHandler?.isMultiple || points.input.selectionHandler?.chooseNone?.();
  const showChoice = (): void => {
    if (points.input.selectionHandler?.isMultiple || isOpen()) return;
    const [item] = (methods.get('getSelectedItems')?.() ?? []) as T[];
    if (item !== undefined && field.value !== nameOf(item)) accept({ item });
  };

  const onKeydown = (event: KeyboardEvent): void => {
    const { key, altKey } = event;
    if (isForInputMethod(event)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      toggle(!altKey || key === 'ArrowDown');
      if (altKey) event.preventDefault();
    } else if (key === 'Escape' && (isOpen() || field.value)) {
      event.preventDefault();
      if (isOpen()) return toggle(false);
      dropChoice();
      fill('');
    } else if (key === 'Tab' || (key === 'Enter' && !cursor.isShown)) {
      toggle(false);
    } else if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) {
      cursor.moveTo(-1, { isShown: false });
    }
  };

  const wanted = {
    role: 'combobox',
    autocomplete: 'off',
    'aria-autocomplete': 'list',
    'aria-controls': (list.id ||= `vlist-options-${++listCount}`),
    'aria-expanded': 'false',
  };
  const added = Object.entries(wanted).filter(([name]) => !field.hasAttribute(name));
  for (const [name, value] of added) field.setAttribute(name, value);
  context.destroyHandlers.push(() => added.forEach(([name]) => field.removeAttribute(name)));

  // With nothing to select, the pattern has the option under the cursor be the selected one.
  if (!context.uses('withSelection'))
    extend('rows', { isSelected: (index) => cursor.isShown && index === cursor.index });
  extend('frame', {
    connect(): Cleanup[] {
      const name = field.labels?.[0]?.textContent.trim() ?? field.ariaLabel;
      dom.viewport.ariaLabel ??= name;
      showState();
      events.defer(showChoice);
      const follow = (): unknown => isOpen() && anchor(list, field);
      return [
        listen(field, 'keydown', onKeydown),
        listen(field, 'input', () => {
          if (isFilling) return;
          toggle(true);
          dropChoice();
        }),
        listen(field, 'click', () => toggle(true)),
        listen(field, 'blur', ({ relatedTarget }) => list.contains(relatedTarget as Node | null) || toggle(false)),
        listen(list, 'toggle', showState),
        // The focus stays in the field.
        listen(list, 'mousedown', (event) => event.preventDefault()),
        listen(windowOf(list), 'scroll', follow, { capture: true, passive: true }),
        listen(windowOf(list), 'resize', follow),
        emitter.on('selection:change', showChoice),
        emitter.on('data:change', showChoice),
        emitter.on('item:activate', accept),
        emitter.on('item:click', (click) => click.control ?? accept(click)),
      ];
    },
  });
}
