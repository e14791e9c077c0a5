import { createMemo, createSignal, ErrorBoundary, onMount, Show } from 'solid-js';
import { createStore, produce } from 'solid-js/store';
import type { ItemId } from 'v-list';
import type { VListElement } from 'v-list/auto';
import { VirtualList, type VirtualListColumn } from 'v-list/solid';
import { type Contact, createContacts, detailed, NEWCOMER, query, scene, settingsFor } from '../shared/contacts.js';
import { probe } from '../shared/probe.js';
import { ContactRow, Revision } from './contact-row.js';
import { Contacts } from './contacts.js';

const columns: VirtualListColumn<Contact>[] = [
  { key: 'id' },
  {
    key: 'name',
    header: (column) => <i>The {column().key}</i>,
    cell: (contact, _, index) => <ContactRow contact={contact()} position={index()} />,
  },
];

export function App() {
  const isEdited = query.has('edited');
  const [revision, setRevision] = createSignal(0);
  const [isShown, setShown] = createSignal(true);
  const [opened, setOpened] = createSignal<Contact>();
  const [selected, setSelected] = createSignal<ItemId[]>([]);
  const [openIds, setOpenIds] = createSignal<ItemId[]>([1]);
  const [list, setList] = createSignal<VListElement<Contact>>();
  const [edited, setEdited] = createStore(createContacts(isEdited ? 5000 : 0));
  const edit = (change: (contacts: Contact[]) => unknown) => setEdited(produce(change));
  const settings = createMemo(() => ({ ...settingsFor(revision()), ...(isEdited && { items: edited }), ...scene }));
  onMount(() => {
    probe.isHydrated = true;
    if (query.has('jump')) list()?.scrollToIndex(700);
  });

  return (
    <Revision.Provider value={revision}>
      <button id="render" onClick={() => setRevision(revision() + 1)} />
      <button id="toggle" onClick={() => setShown(!isShown())} />
      <button id="select" onClick={() => setSelected([5])} />
      <button id="prepend" onClick={() => edit((contacts) => contacts.unshift(NEWCOMER))} />
      <button id="shorten" onClick={() => edit((contacts) => contacts.splice(3))} />
      <button id="replace" onClick={() => edit((contacts) => (contacts[2] = { id: 2, name: 'Replaced' }))} />
      <output>{opened()?.name}</output>
      <p id="selected">[{selected().join()}]</p>
      <ErrorBoundary fallback={(error) => <p id="failure">{error.message}</p>}>
        <Show when={isShown()}>
          <VirtualList
            {...settings()}
            ref={setList}
            id="contacts"
            class="wide"
            style={{ height: '400px' }}
            aria-label="Contacts"
            data-revision={revision()}
            columns={query.has('table') ? columns : undefined}
            selected={selected()}
            onSelectionChange={(change) => setSelected(change.selected)}
            onItemClick={({ item }) => setOpened(item)}
            groupHeader={(group) => <h2 style="height: 30px; margin: 0">{`${group()} of ${revision()}`}</h2>}
            placeholder={(index) => <em>Waiting for {index()}</em>}
            empty={<em>Nobody in {revision()}</em>}
          >
            {(contact, index, state) => (
              <ContactRow
                contact={isEdited ? edited[index()] : contact()}
                position={index()}
                selected={state().selected}
              />
            )}
          </VirtualList>
        </Show>
      </ErrorBoundary>
      {query.has('details') && (
        <VirtualList
          {...detailed}
          openDetails={openIds()}
          onDetailToggle={({ id, open }) =>
            setOpenIds((ids) => [...ids.filter((each) => each !== id), ...(open ? [id] : [])])
          }
          detail={(contact, index) => <ContactRow contact={contact()} position={index()} />}
        >
          {() => <button data-toggle="detail">[{openIds().join()}]</button>}
        </VirtualList>
      )}
      {query.has('example') && <Contacts contacts={createContacts(100)} onOpen={setOpened} />}
    </Revision.Provider>
  );
}
