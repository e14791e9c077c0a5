import { defineVList } from 'v-list/class';
import type { VListTag } from 'v-list/types/vue';

defineVList('virtual-list');

declare module 'vue' {
  interface GlobalComponents {
    'virtual-list': VListTag;
  }
}
