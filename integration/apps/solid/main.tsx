import { hydrate, render } from 'solid-js/web';
import { start } from '../shared/start.js';
import { App } from './app.js';

start(
  (root) => render(() => <App />, root),
  (root) => hydrate(() => <App />, root),
);
