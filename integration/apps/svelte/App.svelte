<script lang="ts">
  import { setContext } from 'svelte';
  import { type Contact, settingsFor } from '../shared/contacts.js';
  import ContactList from './ContactList.svelte';
  import FilmList from './FilmList.svelte';

  let revision = $state(0);
  let isShown = $state(true);
  let opened = $state<Contact>();
  setContext('revision', () => revision);
</script>

<button id="render" onclick={() => revision++}>Render again</button>
<button id="toggle" onclick={() => (isShown = !isShown)}>Show or hide</button>
<output>{opened?.name}</output>
{#if isShown}
  <ContactList onopen={(contact) => (opened = contact)} {...settingsFor(revision)} />
{/if}
<FilmList />
