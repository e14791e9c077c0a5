<script lang="ts">
  import { getContext, onMount } from 'svelte';
  import { type Contact, heightOf } from '../shared/contacts.js';
  import { countMount } from '../shared/probe.js';

  const { contact, position, selected }: { contact: Contact; position: number; selected?: boolean } = $props();
  const getRevision = getContext<() => number>('revision');
  let likes = $state(0);
  let article: HTMLElement;
  onMount(() => countMount(article));
</script>

<article
  bind:this={article}
  style:height="{heightOf(contact)}px"
  data-revision={getRevision()}
  data-position={position}
  data-selected={selected}
>
  <span>{contact.name}</span> <button onclick={() => likes++}>{likes}</button>
</article>
