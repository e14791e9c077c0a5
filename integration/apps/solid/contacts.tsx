import { createSignal } from 'solid-js';
import type { ItemId } from 'v-list';
import { VirtualList } from 'v-list/solid';
import type { Contact } from '../shared/contacts.js';

export function Contacts(props: { contacts: Contact[]; onOpen(contact: Contact): void }) {
  const [selected, setSelected] = createSignal<ItemId[]>([]);
  return (
    <VirtualList
      items={props.contacts}
      style={{ height: '400px' }}
      selection="multiple"
      selected={selected()}
      onSelectionChange={(change) => setSelected(change.selected)}
      onItemActivate={({ item }) => props.onOpen(item)}
    >
      {(contact, index, state) => <p>{`${index() + 1}. ${contact().name} ${state().selected ? '✓' : ''}`}</p>}
    </VirtualList>
  );
}
