import { Component, computed, inject, signal } from '@angular/core';
import { type Contact, settingsFor } from '../shared/contacts.js';
import { ContactList } from './contact-list.js';
import { REVISION } from './contact-row.js';
import { FilmList } from './film-list.js';

@Component({
  selector: 'app-root',
  imports: [ContactList, FilmList],
  providers: [{ provide: REVISION, useFactory: () => signal(0) }],
  template: `
    <button id="render" (click)="revision.set(revision() + 1)">Render again</button>
    <button id="toggle" (click)="isShown.set(!isShown())">Show or hide</button>
    <output>{{ opened()?.name }}</output>
    @if (isShown()) {
      <contact-list [settings]="settings()" (opened)="opened.set($event)" />
    }
    <film-list />
  `,
})
export class App {
  readonly revision = inject(REVISION);
  readonly isShown = signal(true);
  readonly opened = signal<Contact | undefined>(undefined);
  readonly settings = computed(() => settingsFor(this.revision()));
}
