<script lang="ts">
  import { onMount, setContext } from 'svelte';
  import type { ItemId } from 'v-list';
  import type { VListElement } from 'v-list/auto';
  import { VirtualList } from 'v-list/svelte';
  import { type Contact, createContacts, detailed, NEWCOMER, query, scene, settingsFor } from '../shared/contacts.js';
  import { probe } from '../shared/probe.js';
  import ContactList from './ContactList.svelte';
  import ContactRow from './ContactRow.svelte';
  import FilmList from './FilmList.svelte';

  let revision = $state(0);
  let isShown = $state(true);
  let opened = $state<Contact>();
  let selected = $state<ItemId[]>([]);
  let openIds = $state<ItemId[]>([1]);
  let list = $state<VListElement<Contact>>();
  const edited = $state(query.has('edited') ? createContacts(5000) : undefined);
  const settings = $derived({ ...settingsFor(revision), ...(edited && { items: edited }), ...scene });
  setContext('revision', () => revision);
  onMount(() => {
    probe.isHydrated = true;
    if (query.has('jump')) list?.scrollToIndex(700);
  });
</script>

{#snippet cell(contact: Contact, column: { key: string }, index: number)}
  {#if column.key === 'name'}<ContactRow {contact} position={index} />{/if}
{/snippet}
{#snippet header(column: { key: string })}<i>The {column.key}</i>{/snippet}

<button id="render" onclick={() => revision++}>Render again</button>
<button id="toggle" onclick={() => (isShown = !isShown)}>Show or hide</button>
<button id="select" onclick={() => selected.splice(0, Infinity, 5)}>Select</button>
<button id="prepend" onclick={() => edited?.unshift(NEWCOMER)}>Prepend</button>
<button id="shorten" onclick={() => edited?.splice(3)}>Shorten</button>
<button id="replace" onclick={() => edited?.splice(2, 1, { id: 2, name: 'Replaced' })}>Replace</button>
<output>{opened?.name}</output>
<p id="selected">[{selected.join()}]</p>
<svelte:boundary>
  {#if isShown}
    <VirtualList
      {...settings}
      id="contacts"
      class="wide"
      style="height: 400px"
      aria-label="Contacts"
      data-revision={revision}
      columns={query.has('table') ? [{ key: 'id' }, { key: 'name', cell, header }] : undefined}
      bind:selected
      bind:element={list}
      onItemClick={({ item }) => (opened = item)}
    >
      {#snippet children(contact, index, state)}
        <ContactRow contact={edited ? edited[index] : contact} position={index} selected={state.selected} />
      {/snippet}
      {#snippet groupHeader(group)}<h2 style="height: 30px; margin: 0">{group} of {revision}</h2>{/snippet}
      {#snippet placeholder(index)}<em>Waiting for {index}</em>{/snippet}
      {#snippet empty()}<em>Nobody in {revision}</em>{/snippet}
    </VirtualList>
  {/if}
  {#snippet failed(error)}<p id="failure">{(error as Error).message}</p>{/snippet}
</svelte:boundary>
{#if query.has('example')}<ContactList contacts={createContacts(100)} onopen={(contact) => (opened = contact)} />{/if}
{#if query.has('details')}
  <VirtualList {...detailed} bind:openDetails={openIds}>
    <button data-toggle="detail">[{openIds.join()}]</button>
    {#snippet detail(contact, index)}<ContactRow {contact} position={index} />{/snippet}
  </VirtualList>
{/if}
<FilmList />
