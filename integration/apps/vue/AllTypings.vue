<!-- Compiled, never run: what the typings of the tag and the component take and what they refuse. -->
<script setup lang="ts">
import { VirtualList } from 'v-list/vue';
import { createContacts } from '../shared/contacts.js';

const contacts = createContacts(1);
</script>

<template>
  <v-list layout="masonry" gap="12" padding="8 16" item-height="40" class="wide" aria-label="Films" striped />
  <v-list :items="contacts" @item-click="(event) => event.detail.item.name.trim()" />
  <!-- @vue-expect-error No such layout. -->
  <v-list layout="circle" />
  <!-- @vue-expect-error A contact has no title. -->
  <v-list :items="contacts" @item-click="(event) => event.detail.item.title" />
  <!-- @vue-expect-error The name that it has beside Vuetify is typed too. -->
  <virtual-list layout="circle" />

  <VirtualList v-slot="{ item, index, state }" :items="contacts" item-height="40" striped>
    {{ state.selected && item.name.repeat(index) }}
  </VirtualList>
  <VirtualList :items="contacts" @item-click="({ item }) => item.name.trim()" @keydown="(event) => event.key">
    <template #cell-name="{ item, column }">{{ item.name.trim() + column.key }}</template>
  </VirtualList>
  <VirtualList v-slot="{ item }" :items="contacts">
    <!-- @vue-expect-error A contact has no title. -->
    {{ item.title }}
  </VirtualList>
  <VirtualList :items="contacts">
    <template #cell-name="{ item }">
      <!-- @vue-expect-error Nor in a cell. -->
      {{ item.title }}
    </template>
  </VirtualList>
  <!-- @vue-expect-error Nor in an event. -->
  <VirtualList :items="contacts" @item-click="({ item }) => item.title" />
  <!-- @vue-expect-error No such layout. -->
  <VirtualList layout="circle" />
</template>
