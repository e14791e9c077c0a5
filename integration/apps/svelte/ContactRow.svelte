<script lang="ts">
  import { getContext, onMount } from 'svelte';
  import type { Contact } from '../shared/contacts.js';
  import { countMount } from '../shared/probe.js';

  const { contact, selected }: { contact: Contact; selected: boolean } = $props();
  const getRevision = getContext<() => number>('revision');
  let likes = $state(0);
  onMount(countMount);
</script>

<article style="height: 40px" data-revision={getRevision()} data-selected={selected}>
  <span>{contact.name}</span> <button onclick={() => likes++}>{likes}</button>
</article>
