// Compiled, never run: what the component's typings take and what they refuse.
import { VirtualList } from 'v-list/solid';
import { createContacts } from '../shared/contacts.js';

const contacts = createContacts(1);

export const taken = [
  <VirtualList items={contacts} itemHeight={40} onKeyDown={(event) => event.key} ref={(list) => list.total}>
    {(contact, index, state) => state().selected && contact().name.repeat(index())}
  </VirtualList>,
  <VirtualList items={contacts} columns={[{ key: 'name', cell: (contact) => <b>{contact().name}</b> }]} />,
  <VirtualList items={contacts} onItemClick={({ item }) => item.name.trim()} />,
];

export const refused = [
  // @ts-expect-error A contact has no title.
  <VirtualList items={contacts}>{(contact) => contact().title}</VirtualList>,
  // @ts-expect-error The item is an accessor.
  <VirtualList items={contacts}>{(contact) => contact.id}</VirtualList>,
  // @ts-expect-error No title in an event either.
  <VirtualList items={contacts} onItemClick={({ item }) => item.title} />,
  // @ts-expect-error No such layout.
  <VirtualList layout="circle" />,
];
