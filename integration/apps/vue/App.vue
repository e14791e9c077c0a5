<script setup lang="ts">
import { provide, ref } from 'vue';
import { type Contact, createContacts, query, settingsFor } from '../shared/contacts.js';
import { countingReads } from '../shared/probe.js';
import ContactList from './ContactList.vue';
import FilmList from './FilmList.vue';

const revision = ref(0);
const isShown = ref(true);
const opened = ref<Contact>();
const million = ref(query.has('million') ? countingReads(createContacts(1_000_000)) : undefined);
provide('revision', revision);
</script>

<template>
  <button id="render" @click="revision++">Render again</button>
  <button id="toggle" @click="isShown = !isShown">Show or hide</button>
  <button id="rename" @click="opened && (opened.name = 'Renamed')">Rename</button>
  <output>{{ opened?.name }}</output>
  <ContactList
    v-if="isShown"
    id="contacts"
    style="height: 400px"
    v-bind="{ ...settingsFor(revision), ...(million && { items: million }) }"
    @open="opened = $event"
  />
  <FilmList />
</template>
