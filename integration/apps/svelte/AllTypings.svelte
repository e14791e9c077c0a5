<!-- Checked, never run. Svelte has no way to expect an error in markup, so the test looks for the word "refused". -->
<script lang="ts">
  import { VirtualList } from 'v-list/svelte';
  import { createContacts } from '../shared/contacts.js';

  const contacts = createContacts(1);
  let gap = $state(0);
</script>

<v-list layout="masonry" gap="12" padding="8 16" item-height="40" class="wide" aria-label="Films" striped></v-list>
<v-list onrange-change={(event) => event.detail.range.start.toFixed()}></v-list>
<v-list class="refused" layout="circle"></v-list>
<v-list class="refused" onitem-click={(event) => event.detail.range}></v-list>

<VirtualList items={contacts} onItemClick={({ item }) => item.name.trim()} onkeydown={(event) => event.key}>
  {#snippet children(contact, index, state)}
    {state.selected && contact.name.repeat(index)}
    <p class="refused">{contact.title}</p>
  {/snippet}
</VirtualList>
<VirtualList class="refused" items={contacts} onItemClick={({ item }) => item.title} />
<VirtualList class="refused" layout="circle" />
<VirtualList class="refused" bind:gap />
