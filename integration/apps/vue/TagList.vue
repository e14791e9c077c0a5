<script setup lang="ts">
import type { ItemState } from 'v-list';
import { shallowReactive } from 'vue';
import type { Contact } from '../shared/contacts.js';
import ContactRow from './ContactRow.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ items?: Contact[] }>();
defineEmits<{ open: [contact: Contact] }>();

const rows = shallowReactive(new Map<HTMLElement, { key: symbol; contact: Contact; selected: boolean }>());

function renderRow(row: HTMLElement, contact: Contact, _index: number, { selected }: ItemState) {
  rows.set(row, { key: rows.get(row)?.key ?? Symbol(), contact, selected });
}
</script>

<template>
  <v-list
    v-bind="$attrs"
    selection="multiple"
    :items="items"
    :renderRow="renderRow"
    :releaseRow="(row) => rows.delete(row)"
    @item-click="$emit('open', $event.detail.item)"
  />
  <Teleport v-for="[row, { key, contact, selected }] in rows" :key="key" :to="row">
    <ContactRow :contact="contact" :selected="selected" />
  </Teleport>
</template>
