<script lang="ts">
  import 'v-list/element';
  import type { ItemState } from 'v-list';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Contact, Settings } from '../shared/contacts.js';
  import ContactRow from './ContactRow.svelte';

  const { items, adapter, itemHeight, itemKey, onopen }: Settings & { onopen(contact: Contact): void } = $props();
  const rows = new SvelteMap<HTMLElement, { contact: Contact; state: ItemState }>();
  const moveInto = (row: HTMLElement) => (content: HTMLElement) => {
    if (content.parentNode !== row) row.append(content);
  };
</script>

<v-list
  id="contacts"
  style="height: 400px"
  selection="multiple"
  {items}
  {adapter}
  {itemHeight}
  {itemKey}
  renderRow={(row, contact, _index, state) => rows.set(row, { contact, state })}
  releaseRow={(row) => rows.delete(row)}
  onitem-click={(event) => onopen(event.detail.item)}
></v-list>

{#each rows as [row, { contact, state }] (row)}
  <!-- Svelte keeps the outer element in its place, and the inner one moves into the row. -->
  <div hidden>
    <div {@attach moveInto(row)}><ContactRow {contact} selected={state.selected} /></div>
  </div>
{/each}
