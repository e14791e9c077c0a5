import { hydrate, mount } from 'svelte';
import { start } from '../shared/start.js';
import App from './App.svelte';

start(
  (target) => mount(App, { target }),
  (target) => hydrate(App, { target }),
);
