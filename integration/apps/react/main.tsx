import { createRoot, hydrateRoot } from 'react-dom/client';
import { query } from '../shared/contacts.js';
import { app } from './app.js';

const root = document.querySelector('#app') as HTMLElement;

if (!root.hasChildNodes()) createRoot(root).render(app);
else if (query.has('late')) addEventListener('hydrate', () => hydrateRoot(root, app));
else hydrateRoot(root, app);
