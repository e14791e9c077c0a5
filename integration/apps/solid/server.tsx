import { generateHydrationScript, renderToString } from 'solid-js/web';
import { App } from './app.js';

export const markup = renderToString(() => <App />);
export const head = generateHydrationScript();
