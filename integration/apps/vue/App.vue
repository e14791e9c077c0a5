<script setup lang="ts">
import type { ItemId } from 'v-list';
import { VirtualList } from 'v-list/vue';
import { onErrorCaptured, onMounted, provide, ref, useTemplateRef } from 'vue';
import { type Contact, createContacts, detailed, NEWCOMER, query, scene, settingsFor } from '../shared/contacts.js';
import { countingReads, probe } from '../shared/probe.js';
import ContactList from './ContactList.vue';
import ContactRow from './ContactRow.vue';
import FilmList from './FilmList.vue';
import KeptList from './KeptList.vue';
import TagList from './TagList.vue';

const revision = ref(0);
const isShown = ref(true);
const isMounted = ref(false);
const opened = ref<Contact>();
const selected = ref<ItemId[]>([]);
const openIds = ref<ItemId[]>([1]);
const failure = ref<Error>();
const edited = ref(query.has('edited') ? createContacts(5000) : undefined);
const many = query.has('million') ? createContacts(1_000_000) : undefined;
// The component copies the array, and so is held to the items that it looks into.
const million = ref(many && (query.has('tag') ? countingReads(many) : many.map(countingReads)));
const list = useTemplateRef('list');

provide('revision', revision);
onMounted(() => {
  probe.isHydrated = isMounted.value = true;
  if (query.has('jump')) list.value?.element.scrollToIndex(700);
});
onErrorCaptured((error) => {
  failure.value = error;
  return false;
});
</script>

<template>
  <button id="render" @click="revision++" />
  <button id="toggle" @click="isShown = !isShown" />
  <button id="select" @click="selected.splice(0, Infinity, 5)" />
  <button id="prepend" @click="edited?.unshift(NEWCOMER)" />
  <button id="append" @click="million?.push(NEWCOMER)" />
  <button id="shorten" @click="edited?.splice(3)" />
  <button id="replace" @click="edited && (edited[2] = { id: 2, name: 'Replaced' })" />
  <button id="rename" @click="opened && (opened.name = 'Renamed')" />
  <output>{{ opened?.name }}</output>
  <p id="selected">[{{ selected.join() }}]</p>
  <p v-if="failure" id="failure">{{ failure.message }}</p>
  <KeepAlive v-else-if="query.has('kept')"><KeptList v-if="isShown" /></KeepAlive>
  <TagList
    v-else-if="query.has('tag')"
    id="contacts"
    style="height: 400px"
    v-bind="{ ...settingsFor(revision), items: million }"
    @open="opened = $event"
  />
  <VirtualList
    v-else-if="isShown"
    id="contacts"
    ref="list"
    v-bind="{ ...settingsFor(revision), ...((edited ?? million) && { items: edited ?? million }), ...scene }"
    v-model:selected="selected"
    class="wide"
    style="height: 400px"
    aria-label="Contacts"
    :data-revision="revision"
    :columns="query.has('table') ? [{ key: 'id' }, { key: 'name' }] : undefined"
    @item-click="opened = $event.item"
  >
    <template #default="{ item, index, state }">
      <ContactRow :contact="edited ? edited[index] : item" :position="index" :selected="state.selected" />
    </template>
    <template #cell-name="{ item, index }"><ContactRow :contact="item" :position="index" /></template>
    <template #header-name="{ column }"
      ><i>The {{ column.key }}</i></template
    >
    <template #group-header="{ group }"
      ><h2 style="height: 30px; margin: 0">{{ group }} of {{ revision }}</h2></template
    >
    <template #placeholder="{ index }"
      ><em>Waiting for {{ index }}</em></template
    >
    <template #empty
      ><em>Nobody in {{ revision }}</em></template
    >
  </VirtualList>
  <VirtualList v-if="query.has('details')" v-bind="detailed" v-model:open-details="openIds">
    <button data-toggle="detail">[{{ openIds.join() }}]</button>
    <template #detail="{ item, index }"><ContactRow :contact="item" :position="index" /></template>
  </VirtualList>
  <ContactList v-if="query.has('example')" :contacts="createContacts(100)" @open="opened = $event" />
  <template v-if="query.has('scoped')">
    <!-- A slot that reads a variable of the template, and nothing reactive. -->
    <VirtualList v-for="turn in [revision]" id="scoped" :key="typeof turn" src="films.json" style="height: 50px">
      <p>Turn {{ turn }}</p>
    </VirtualList>
  </template>
  <!-- Vue cannot hydrate a template element. -->
  <FilmList v-if="isMounted" />
</template>
