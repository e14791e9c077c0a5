// Compiled, never run: what the typings of the tag and the component take and what they refuse.
import { createRef } from 'react';
import type { VListElement } from 'v-list/class';
import { VirtualList } from 'v-list/react';
import type { VListAttributes } from 'v-list/types/react';
import { type Contact, createContacts } from '../shared/contacts.js';

export const taken = [
  <v-list layout="masonry" gap="12" padding="8 16" item-height={40} className="wide" aria-label="Films" striped />,
  <v-list ref={createRef<VListElement<Contact>>()} items={createContacts(1)} src={null} itemHeight={() => 40} />,
  <v-list onrange-change={(event) => event.detail.range.start.toFixed()} onChange={(event) => event.target} />,
];

export const refused = [
  // @ts-expect-error No such layout.
  <v-list layout="circle" />,
  // @ts-expect-error Not a length.
  <v-list gap="wide" />,
  // @ts-expect-error Read-only.
  <v-list total={3} />,
  // @ts-expect-error React would write the function into an attribute.
  <v-list item-height={() => 40} />,
  // @ts-expect-error Not in this event.
  <v-list onitem-click={(event) => event.detail.range} />,
];

// @ts-expect-error A contact has no title.
export const attributes: VListAttributes<Contact> = { 'onitem-click': (event) => event.detail.item.title };

const contacts = createContacts(1);
const adapter = { read: async () => ({ items: contacts, total: 1 }) };

export const takenByComponent = [
  <VirtualList
    items={contacts}
    ref={createRef<VListElement<Contact>>()}
    itemHeight={40}
    onKeyDown={(event) => event.key}
  >
    {(contact, index, { selected }) => selected && contact.name.repeat(index)}
  </VirtualList>,
  <VirtualList adapter={adapter} onItemClick={({ item }) => item.name.trim()} groupBy={({ name }) => name[0]} />,
  <VirtualList items={contacts} columns={[{ key: 'name', cell: (contact) => <b>{contact.name}</b> }]} />,
  <VirtualList items={['one']} onLoadStart={({ offset }) => offset.toFixed()} children={(word) => word.trim()} />,
  <VirtualList<Contact> src="contacts.json">{(contact) => contact.name}</VirtualList>,
];

export const refusedByComponent = [
  // @ts-expect-error A contact has no title.
  <VirtualList items={contacts}>{(contact) => contact.title}</VirtualList>,
  // @ts-expect-error Nor in an event.
  <VirtualList items={contacts} onItemClick={({ item }) => item.title} />,
  // @ts-expect-error Nor in a cell.
  <VirtualList items={contacts} columns={[{ key: 'name', cell: (contact) => contact.title }]} />,
  // @ts-expect-error Nor from an adapter.
  <VirtualList adapter={adapter}>{(contact) => contact.title}</VirtualList>,
  // @ts-expect-error No such layout.
  <VirtualList layout="circle" />,
  // @ts-expect-error The component sets this itself.
  <VirtualList renderRow={() => undefined} />,
];
