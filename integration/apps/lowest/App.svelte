<script>
  import { VirtualList } from 'v-list/svelte';
  import { contactOf, createContacts, SETTINGS, TREE } from './data.js';

  const items = $state(createContacts());
  let selected = $state([]);
  let expanded = $state([]);
</script>

<button onclick={() => items.push(contactOf(1000))}>[{selected.join()}]</button>
<VirtualList {...SETTINGS} style="height: 400px" {items} bind:selected>
  {#snippet children(item)}<p>{item.name}</p>{/snippet}
</VirtualList>
<VirtualList {...TREE} bind:expanded>
  {#snippet start()}<h2>[{expanded.join()}]</h2>{/snippet}
</VirtualList>
