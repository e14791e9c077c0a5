import { useState } from 'react';
import type { ItemId } from 'v-list';
import { VirtualList } from 'v-list/react';
import type { Contact } from '../shared/contacts.js';

export function Contacts({ contacts, onOpen }: { contacts: Contact[]; onOpen(contact: Contact): void }) {
  const [selected, setSelected] = useState<ItemId[]>([]);
  return (
    <VirtualList
      items={contacts}
      style={{ height: 400 }}
      selection="multiple"
      selected={selected}
      onSelectionChange={(change) => setSelected(change.selected)}
      onItemActivate={({ item }) => onOpen(item)}
    >
      {(contact, index, state) => <p>{`${index + 1}. ${contact.name} ${state.selected ? '✓' : ''}`}</p>}
    </VirtualList>
  );
}
