import 'v-list/element';
import type { VListAttributes } from 'v-list/types/react';
import type { Contact } from '../shared/contacts.js';
import { ContactRow } from './contact-row.js';
import { useRows } from './use-rows.js';

export function ContactList({ onOpen, ...settings }: VListAttributes<Contact> & { onOpen(contact: Contact): void }) {
  const { key, portals, ...rows } = useRows((contact: Contact, { selected }) => (
    <ContactRow contact={contact} selected={selected} />
  ));
  return (
    <>
      <v-list
        key={key}
        selection="multiple"
        onitem-click={(event) => onOpen(event.detail.item)}
        {...rows}
        {...settings}
      />
      {portals}
    </>
  );
}
