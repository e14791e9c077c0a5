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
    itemHeight: query.has('measured') ? undefined : query.has('fixed') ? 40 : () => 40,
    itemKey: (contact) => contact.id,
  };
}
