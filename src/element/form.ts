import type { ItemId } from '../index.js';
import { toArray } from './settings.js';

/** Ids from an array, from one id, or from an attribute: JSON, or with `isList` names between commas. */
export function idsOf(value: unknown, isList: boolean): ItemId[] {
  if (value === null || value === undefined || value === '') return [];
  const ids =
    toArray(value) ?? (typeof value === 'string' && isList ? value.split(',').map((id) => id.trim()) : [value]);
  return ids.filter((id) => typeof id === 'string' || typeof id === 'number');
}

/** The browser's own words for a required choice, in the reader's language. */
function missingMessage(): string {
  return Object.assign(document.createElement('select'), { required: true }).validationMessage;
}

export interface FormState {
  name: string | undefined;
  isRequired: boolean;
  count: number;
  /** Called only for an element with a name, since a million ids are costly to list. */
  ids(): ItemId[];
  customMessage: string;
  /** Where the browser points its message. */
  anchor: HTMLElement | undefined;
}

/** Tells the form what the element submits and whether it is valid, as a `<select multiple>` would. */
export function updateForm(
  internals: ElementInternals,
  { name, isRequired, count, ids, customMessage, anchor }: FormState,
): void {
  const data = name && count ? new FormData() : null;
  if (data) for (const id of ids()) data.append(name as string, String(id));
  internals.setFormValue(data);
  const valueMissing = isRequired && !count;
  internals.setValidity(
    { valueMissing, customError: !!customMessage },
    customMessage || (valueMissing ? missingMessage() : ''),
    anchor,
  );
}

/** Gives the viewport, which holds the role, the name that the page gave the host. */
export function updateName(host: HTMLElement, internals: ElementInternals, viewport: HTMLElement): void {
  const root = host.getRootNode() as Partial<Document>;
  const referenced = (host.getAttribute('aria-labelledby') ?? '')
    .split(/\s+/)
    .flatMap((id) => (id && root.getElementById?.(id)) || []);
  const own = host.getAttribute('aria-label');
  const elements = referenced.length ? referenced : own ? [] : ([...internals.labels] as HTMLElement[]);
  // A label around the element would have all its rows read out as the name.
  const textOf = (node: Node): string =>
    node === host ? '' : node.contains(host) ? [...node.childNodes].map(textOf).join('') : (node.textContent ?? '');
  const text = elements.map(textOf).join(' ').trim() || own;
  // The references follow changes of the text; the copy serves where references cannot leave a shadow root.
  viewport.ariaLabelledByElements =
    elements.length && !elements.some((element) => element.contains(host)) ? elements : null;
  if (text) viewport.setAttribute('aria-label', text);
}
