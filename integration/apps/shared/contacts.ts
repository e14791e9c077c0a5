import type { VListAdapter } from 'v-list';
import { probe } from './probe.js';

export interface Contact {
  id: number;
  name: string;
}

export interface Settings {
  items: Contact[] | undefined;
  adapter: VListAdapter<Contact> | undefined;
  itemHeight: number | (() => number) | undefined;
  itemKey: (contact: Contact) => number;
}

const TOTAL = 5000;
/** Tests choose a variant of an app by the query string. */
export const query = new URLSearchParams(globalThis.location?.search);

export function createContacts(count: number, first = 0): Contact[] {
  return Array.from({ length: count }, (_, place) => ({ id: first + place, name: `Contact ${first + place}` }));
}

const contacts = createContacts(TOTAL);

function createAdapter(revision: number): VListAdapter<Contact> {
  return {
    key: 'contacts',
    async read({ offset, limit }) {
      probe.reads.push({ offset, revision });
      if (query.has('held') && offset) await new Promise((resolve) => addEventListener('answer', resolve));
      return { items: contacts.slice(offset, offset + limit), total: TOTAL };
    },
  };
}

/** Each call makes new functions and a new adapter, as a render that has them inline does. */
export function settingsFor(revision: number): Settings {
  const isPaged = query.has('adapter');
  return {
    items: isPaged ? undefined : contacts,
    adapter: isPaged ? createAdapter(revision) : undefined,
    itemHeight: query.has('measured') || query.has('uneven') ? undefined : query.has('fixed') ? 40 : () => 40,
    itemKey: (contact) => contact.id,
  };
}

/** What a component's list is given in a variant, beyond its data. */
export const scene = {
  selection: 'multiple',
  layout: query.has('table') ? 'table' : 'list',
  groupBy: query.has('groups') ? (contact: Contact) => `Team ${Math.floor(contact.id / 5)}` : undefined,
  ...(query.has('empty') && { items: [] }),
} as const;

/** A second list, whose items have details. */
export const detailed = { id: 'detailed', items: createContacts(6), itemHeight: 30 };

export const NEWCOMER: Contact = { id: -1, name: 'Newcomer' };

/** In pixels. Uneven rows get far smaller than the first ones suggest, so a view takes several rounds to fill. */
export function heightOf({ id }: Contact): number {
  if (query.has('broken') && id === 1000) throw new Error('Row 1000 is broken');
  return !query.has('uneven') ? 40 : id < 30 ? 80 : 20 + (id % 7);
}
