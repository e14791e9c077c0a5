import type { VListAttributes } from 'v-list/types/react';
import type { Contact } from '../shared/contacts.js';
import { ContactRow } from './contact-row.js';
import { useRows } from './use-rows.js';

/** The tag with no component. Its row callbacks are new in each render, also in those that they cause themselves. */
export function TagList({ onOpen, ...settings }: VListAttributes<Contact> & { onOpen(contact: Contact): void }) {
  const rows = useRows((contact: Contact, { selected }) => <ContactRow contact={contact} selected={selected} />);
  return (
    <>
      <v-list
        selection="multiple"
        renderRow={(...values) => rows.renderRow(...values)}
        releaseRow={(row) => rows.releaseRow(row)}
        onitem-click={(event) => onOpen(event.detail.item)}
        {...settings}
      />
      {rows.portals}
    </>
  );
}
