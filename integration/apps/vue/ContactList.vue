<script setup lang="ts">
import { VirtualList } from 'v-list/vue';
import { ref } from 'vue';
import type { Contact } from '../shared/contacts.js';

defineProps<{ contacts: Contact[] }>();
defineEmits<{ open: [contact: Contact] }>();
const selected = ref<number[]>([]);
</script>

<template>
  <VirtualList
    v-slot="{ item, index }"
    v-model="selected"
    :items="contacts"
    style="height: 400px"
    selection="multiple"
    @item-activate="$emit('open', $event.item)"
  >
    <p>{{ index + 1 }}. {{ item.name }} {{ selected.includes(item.id) ? '✓' : '' }}</p>
  </VirtualList>
</template>
