import { setAttribute, setText } from '../../core/render/dom.js';
import { ADDED_OPTION, FROM_LINK, isSelect } from '../filter-from/control-values.js';
import { fieldOf } from './choices.js';

/** Holds the label that the page gave one of its own options, while that shows a count. */
const OWN_LABEL = 'data-vlist-label';

/** A select or a datalist that is to get the values of a field. */
export interface OptionList {
  holder: HTMLSelectElement | HTMLDataListElement;
  field: string;
  hasCounts: boolean;
}

/** `data-options` may be on a select, on an input that has a datalist, or on that datalist. */
export function optionListOf(control: HTMLInputElement): OptionList | undefined {
  const element: Element = control;
  const holder = isSelect(element) ? element : control.localName === 'input' && control.list;
  const mode = holder && (control.dataset.options ?? holder.dataset.options);
  if (!holder || typeof mode !== 'string') return undefined;
  return { holder, field: fieldOf(control.name), hasCounts: mode.trim().toLowerCase() === 'counts' };
}

/** The added options that are chosen. Those stay, whether or not any item has their value. */
export function chosenOptionsIn({ holder }: OptionList): HTMLOptionElement[] {
  return isSelect(holder) ? [...holder.selectedOptions].filter((option) => option.hasAttribute(ADDED_OPTION)) : [];
}

export function isFromLink(option: HTMLOptionElement): boolean {
  return option.getAttribute(ADDED_OPTION) === FROM_LINK;
}

/** The page's text stays as it is, since a framework may own it, and since it may be the option's value. */
function labelOwnOption(option: HTMLOptionElement, count: string | undefined): void {
  const own = option.getAttribute(OWN_LABEL) ?? option.getAttribute('label') ?? '';
  setAttribute(option, OWN_LABEL, count === undefined ? undefined : own);
  setAttribute(
    option,
    'label',
    count === undefined ? own || undefined : `${own || option.text || option.value} (${count})`,
  );
}

/** The label of one option, which is written only when its count is another. */
export interface Label {
  value: string;
  /** What it shows now; -1 stands for no count. */
  count?: number;
  write(count: string | undefined): void;
}

/** Gives the holder an option for each value that the page has none for, and touches only what differs. */
export function showOptions({ holder }: OptionList, values: readonly string[]): Label[] {
  const labels: Label[] = [];
  const wanted = new Set(values);
  const added = new Map<string, HTMLOptionElement>();
  const all = [...holder.options];
  for (const option of all.filter((each) => !each.hasAttribute(ADDED_OPTION))) {
    const { value } = option;
    if (value.trim() && !option.disabled) labels.push({ value, write: (count) => labelOwnOption(option, count) });
    wanted.delete(value);
  }
  const chosen = all.filter(({ selected }) => selected);
  for (const option of all.filter((each) => each.hasAttribute(ADDED_OPTION))) {
    if (wanted.has(option.value) && !added.has(option.value)) added.set(option.value, option);
    else option.remove();
  }

  let next: Element | null = [...added.values()].find(({ parentNode }) => parentNode === holder) ?? null;
  for (const value of wanted) {
    let option = added.get(value);
    if (!option) {
      option = Object.assign(holder.ownerDocument.createElement('option'), { value });
      option.setAttribute(ADDED_OPTION, '');
    }
    const text = (option.firstChild ?? option.appendChild(new Text(value))) as Text;
    labels.push({ value, write: (count) => setText(text, count === undefined ? value : `${value} (${count})`) });
    if (option === next) next = option.nextElementSibling;
    else holder.insertBefore(option, next);
  }
  // A select chooses anew when its chosen option is moved.
  for (const option of chosen) if (option.isConnected && !option.selected) option.selected = true;
  return labels;
}
