import { Component, type PropsWithChildren, StrictMode, useEffect, useRef, useState } from 'react';
import type { ItemId } from 'v-list';
import type { VListElement } from 'v-list/auto';
import { VirtualList, type VirtualListColumn } from 'v-list/react';
import { type Contact, createContacts, detailed, NEWCOMER, query, scene, settingsFor } from '../shared/contacts.js';
import { probe } from '../shared/probe.js';
import { ContactRow, Revision } from './contact-row.js';
import { Contacts } from './contacts.js';
import { Films } from './films.js';
import { Notes } from './notes.js';
import { Suspended } from './suspended.js';
import { TagList } from './tag-list.js';

class Boundary extends Component<PropsWithChildren, { error?: Error }> {
  state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  render = () => (this.state.error ? <p id="failure">{this.state.error.message}</p> : this.props.children);
}

function Page() {
  const [revision, setRevision] = useState(0);
  const [isShown, setShown] = useState(true);
  const [opened, setOpened] = useState<Contact>();
  const [selected, setSelected] = useState<ItemId[]>([]);
  const [edited, setEdited] = useState(query.has('edited') ? () => createContacts(5000) : undefined);
  const [openIds, setOpenIds] = useState<ItemId[]>([1]);
  const list = useRef<VListElement<Contact>>(null);
  useEffect(() => {
    probe.isHydrated = true;
    if (query.has('jump')) list.current?.scrollToIndex(700);
  }, []);

  const columns: VirtualListColumn<Contact>[] = [
    { key: 'id' },
    {
      key: 'name',
      header: ({ key }) => <i>The {key}</i>,
      cell: (contact, _, index) => <ContactRow contact={contact} position={index} />,
    },
  ];
  const common = { id: 'contacts', style: { height: 400 }, ...settingsFor(revision) };
  return (
    <Revision.Provider value={revision}>
      <button id="render" onClick={() => setRevision(revision + 1)} />
      <button id="toggle" onClick={() => setShown(!isShown)} />
      <button id="select" onClick={() => setSelected([5])} />
      <button id="prepend" onClick={() => setEdited([NEWCOMER, ...(edited ?? [])])} />
      <button id="shorten" onClick={() => setEdited(edited?.slice(0, 3))} />
      <button id="replace" onClick={() => setEdited(edited?.with(2, { id: 2, name: 'Replaced' }))} />
      <output>{opened?.name}</output>
      <p id="selected">[{selected.join()}]</p>
      <Boundary>
        {query.has('tag') && <TagList {...common} onOpen={setOpened} />}
        {isShown && !query.has('tag') && (
          <VirtualList
            {...common}
            {...(edited && { items: [...edited] })}
            {...scene}
            ref={list}
            className="wide"
            aria-label="Contacts"
            data-revision={revision}
            hidden={false}
            columns={query.has('table') ? columns : undefined}
            selected={selected}
            onSelectionChange={(change) =>
              (query.has('refusing') && change.selected.includes(4)) || setSelected(change.selected)
            }
            onItemClick={({ item }) => setOpened(item)}
            groupHeader={(group) => <h2 style={{ height: 30, margin: 0 }}>{`${group} of ${revision}`}</h2>}
            placeholder={(index) => <em>Waiting for {index}</em>}
            empty={<em>Nobody in {revision}</em>}
          >
            {(contact, index, state) => (
              <ContactRow contact={edited ? edited[index] : contact} position={index} selected={state.selected} />
            )}
          </VirtualList>
        )}
      </Boundary>
      {query.has('misused') && (
        <Boundary>
          {/* @ts-expect-error The children are a function. */}
          <VirtualList children={<p />} />
        </Boundary>
      )}
      {query.has('faulty') && <VirtualList gap={-1} onListError={({ error }) => (document.title = error.message)} />}
      {query.has('example') && <Contacts contacts={createContacts(100)} onOpen={setOpened} />}
      {query.has('details') && (
        <VirtualList
          {...detailed}
          openDetails={openIds}
          onDetailToggle={({ id, open }) =>
            setOpenIds((ids) => [...ids.filter((each) => each !== id), ...(open ? [id] : [])])
          }
          detail={(contact, index) => <ContactRow contact={contact} position={index} />}
        >
          {() => <button data-toggle="detail">[{openIds.join()}]</button>}
        </VirtualList>
      )}
      {query.has('notes') && <Notes />}
      {query.has('suspended') && <Suspended />}
      <Films />
    </Revision.Provider>
  );
}

export const app = (
  <StrictMode>
    <Page />
  </StrictMode>
);
