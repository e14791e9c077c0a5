import { createContext, createSignal, onCleanup, onMount, useContext } from 'solid-js';
import { type Contact, heightOf } from '../shared/contacts.js';
import { countMount } from '../shared/probe.js';

export const Revision = createContext<() => number>(() => -1);

export function ContactRow(props: { contact: Contact; position: number; selected?: boolean }) {
  const revision = useContext(Revision);
  const [likes, setLikes] = createSignal(0);
  return (
    <article
      ref={(article) => onMount(() => onCleanup(countMount(article)))}
      style={{ height: `${heightOf(props.contact)}px` }}
      data-revision={revision()}
      data-position={props.position}
      data-selected={props.selected}
    >
      <span>{props.contact.name}</span> <button onClick={() => setLikes(likes() + 1)}>{likes()}</button>
    </article>
  );
}
