import { version } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { start } from '../shared/start.js';
import { app } from './app.js';

document.title = `React ${version}`;
start(
  (root) => createRoot(root).render(app),
  (root) => hydrateRoot(root, app),
);
