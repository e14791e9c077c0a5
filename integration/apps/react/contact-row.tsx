import { createContext, useContext, useEffect, useState } from 'react';
import type { Contact } from '../shared/contacts.js';
import { countMount } from '../shared/probe.js';

export const Revision = createContext(-1);

export function ContactRow({ contact, selected }: { contact: Contact; selected: boolean }) {
  const [likes, setLikes] = useState(0);
  useEffect(countMount, []);
  return (
    <article style={{ height: 40 }} data-revision={useContext(Revision)} data-selected={selected}>
      <span>{contact.name}</span> <button onClick={() => setLikes(likes + 1)}>{likes}</button>
    </article>
  );
}
