import 'v-list/element';
import {
  Component,
  type ComponentRef,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  input,
  output,
  ViewContainerRef,
} from '@angular/core';
import type { ItemState } from 'v-list';
import type { VListElementEvents } from 'v-list/element';
import type { Contact, Settings } from '../shared/contacts.js';
import { ContactRow } from './contact-row.js';

@Component({
  selector: 'contact-list',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<v-list
    id="contacts"
    style="height: 400px"
    selection="multiple"
    [items]="settings().items"
    [adapter]="settings().adapter"
    [itemHeight]="settings().itemHeight"
    [itemKey]="settings().itemKey"
    [renderRow]="renderRow"
    [releaseRow]="releaseRow"
    (item-click)="onClick($event)"
  />`,
})
export class ContactList {
  readonly settings = input.required<Settings>();
  readonly opened = output<Contact>();
  readonly #container = inject(ViewContainerRef);
  readonly #rows = new Map<HTMLElement, ComponentRef<ContactRow>>();

  renderRow = (row: HTMLElement, contact: Contact, _index: number, { selected }: ItemState) => {
    const component = this.#rows.get(row) ?? this.#container.createComponent(ContactRow);
    if (!this.#rows.has(row)) row.append(component.location.nativeElement);
    this.#rows.set(row, component);
    component.setInput('contact', contact);
    component.setInput('selected', selected);
    component.changeDetectorRef.detectChanges();
  };

  releaseRow = (row: HTMLElement) => {
    this.#rows.get(row)?.destroy();
    this.#rows.delete(row);
  };

  onClick(event: Event) {
    this.opened.emit((event as VListElementEvents<Contact>['item-click']).detail.item);
  }
}
