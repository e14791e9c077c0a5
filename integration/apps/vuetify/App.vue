<script setup lang="ts">
import { ref } from 'vue';
import { createContacts } from '../shared/contacts.js';

const contacts = createContacts(5000);
const opened = ref('');
</script>

<template>
  <v-list id="menu" density="compact"><v-list-item title="Inbox" /></v-list>
  <output>{{ opened }}</output>
  <virtual-list id="contacts" style="height: 400px" :items="contacts" @item-click="opened = $event.detail.item.name" />
</template>
