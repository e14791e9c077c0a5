import { StrictMode, useEffect, useState } from 'react';
import { type Contact, query, settingsFor } from '../shared/contacts.js';
import { probe } from '../shared/probe.js';
import { ContactList } from './contact-list.js';
import { Revision } from './contact-row.js';
import { Films } from './films.js';
import { InlineList } from './inline-list.js';

const List = query.has('inline') ? InlineList : ContactList;

function Page() {
  const [revision, setRevision] = useState(0);
  const [isShown, setShown] = useState(true);
  const [opened, setOpened] = useState<Contact>();
  useEffect(() => void (probe.isHydrated = true), []);
  return (
    <Revision value={revision}>
      <button id="render" onClick={() => setRevision(revision + 1)}>
        Render again
      </button>
      <button id="toggle" onClick={() => setShown(!isShown)}>
        Show or hide
      </button>
      <output>{opened?.name}</output>
      {isShown && <List id="contacts" style={{ height: 400 }} onOpen={setOpened} {...settingsFor(revision)} />}
      <Films />
    </Revision>
  );
}

export const app = (
  <StrictMode>
    <Page />
  </StrictMode>
);
