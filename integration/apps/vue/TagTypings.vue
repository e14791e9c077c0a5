<!-- Compiled, never run: what the tag's typings take and what they refuse. -->
<script setup lang="ts">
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
</template>
