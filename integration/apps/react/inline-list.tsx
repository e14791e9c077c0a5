import type { ComponentProps } from 'react';
import type { Contact } from '../shared/contacts.js';
import type { ContactList } from './contact-list.js';
import { ContactRow } from './contact-row.js';
import { useRows } from './use-rows.js';

/** As `ContactList`, but its row callbacks are new in each render, also in those that they cause themselves. */
export function InlineList({ onOpen, ...settings }: ComponentProps<typeof ContactList>) {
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
