import { Component, DestroyRef, inject, InjectionToken, input, signal, type WritableSignal } from '@angular/core';
import type { Contact } from '../shared/contacts.js';
import { countMount } from '../shared/probe.js';

export const REVISION = new InjectionToken<WritableSignal<number>>('revision');

@Component({
  selector: 'contact-row',
  template: `<article style="height: 40px" [attr.data-revision]="revision()" [attr.data-selected]="selected()">
    <span>{{ contact().name }}</span> <button (click)="likes.set(likes() + 1)">{{ likes() }}</button>
  </article>`,
})
export class ContactRow {
  readonly contact = input.required<Contact>();
  readonly selected = input(false);
  readonly revision = inject(REVISION);
  readonly likes = signal(0);

  constructor() {
    inject(DestroyRef).onDestroy(countMount());
  }
}
