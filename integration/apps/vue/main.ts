import { createApp, createSSRApp } from 'vue';
import { start } from '../shared/start.js';
import App from './App.vue';

start(
  (root) => createApp(App).mount(root),
  (root) => createSSRApp(App).mount(root),
);
