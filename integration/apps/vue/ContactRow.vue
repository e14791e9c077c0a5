<script setup lang="ts">
import { inject, onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { type Contact, heightOf } from '../shared/contacts.js';
import { countMount } from '../shared/probe.js';

defineProps<{ contact: Contact; position?: number; selected?: boolean }>();

const revision = inject('revision');
const likes = ref(0);
const article = useTemplateRef('article');
onMounted(() => onUnmounted(countMount(article.value)));
</script>

<template>
  <article
    ref="article"
    :style="{ height: `${heightOf(contact)}px` }"
    :data-revision="revision"
    :data-position="position"
    :data-selected="selected"
  >
    <span>{{ contact.name }}</span> <button @click="likes++">{{ likes }}</button>
  </article>
</template>
