// Angular's own packages are published half compiled. The CLI finishes them in its build; this does as they load.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app.js';

await bootstrapApplication(App);
