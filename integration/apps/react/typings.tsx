// Compiled, never run: what the tag's typings take and what they refuse.
import { createRef } from 'react';
import type { VListElement } from 'v-list/class';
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
