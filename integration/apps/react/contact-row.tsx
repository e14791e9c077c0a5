import { createContext, useContext, useLayoutEffect, useRef, useState } from 'react';
import { type Contact, heightOf } from '../shared/contacts.js';
import { countMount, probe } from '../shared/probe.js';

export const Revision = createContext(-1);

export function ContactRow({
  contact,
  position,
  selected,
}: {
  contact: Contact;
  position?: number;
  selected?: boolean;
}) {
  const [likes, setLikes] = useState(0);
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => countMount(article.current), []);
  probe.renders++;
  return (
    <article
      ref={article}
      style={{ height: heightOf(contact) }}
      data-revision={useContext(Revision)}
      data-position={position}
      data-selected={selected}
    >
      <span>{contact.name}</span> <button onClick={() => setLikes(likes + 1)}>{likes}</button>
    </article>
  );
}
