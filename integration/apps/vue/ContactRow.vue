<script setup lang="ts">
import { inject, onUnmounted, ref } from 'vue';
import type { Contact } from '../shared/contacts.js';
import { countMount } from '../shared/probe.js';

defineProps<{ contact: Contact; selected: boolean }>();

const revision = inject('revision');
const likes = ref(0);
onUnmounted(countMount());
</script>

<template>
  <article style="height: 40px" :data-revision="revision" :data-selected="selected">
    <span>{{ contact.name }}</span> <button @click="likes++">{{ likes }}</button>
  </article>
</template>
