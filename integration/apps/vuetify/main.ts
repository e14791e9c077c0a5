import { createApp } from 'vue';
import { createVuetify } from 'vuetify';
import { VList, VListItem } from 'vuetify/components/VList';
import App from './App.vue';
import './virtual-list.js';

createApp(App)
  .use(createVuetify({ components: { VList, VListItem } }))
  .mount('#app');
