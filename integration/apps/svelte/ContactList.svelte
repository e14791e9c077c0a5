<script lang="ts">
  import { VirtualList } from 'v-list/svelte';
  import type { Contact } from '../shared/contacts.js';

  const { contacts, onopen }: { contacts: Contact[]; onopen(contact: Contact): void } = $props();
  let selected = $state<number[]>([]);
</script>

<VirtualList
  items={contacts}
  style="height: 400px"
  selection="multiple"
  bind:value={selected}
  onItemActivate={({ item }) => onopen(item)}
>
  {#snippet children(contact, index)}
    <p>{index + 1}. {contact.name} {selected.includes(contact.id) ? '✓' : ''}</p>
  {/snippet}
</VirtualList>
