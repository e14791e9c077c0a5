<script setup lang="ts">
import { VirtualList } from 'v-list/vue';
import { createContacts } from '../shared/contacts.js';
import ContactRow from './ContactRow.vue';

const contacts = createContacts(5000);
</script>

<template>
  <VirtualList id="contacts" v-slot="{ item }" :items="contacts" style="height: 400px">
    <ContactRow :contact="item" />
    <input aria-label="Note" />
  </VirtualList>
</template>
