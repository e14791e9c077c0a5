import type { ItemId, VListItem } from 'v-list';
import { html, type VListElement } from 'v-list/element';
import { type Film, typeOf } from './expect.js';

typeOf(document.querySelector('v-list')).is<VListElement | null>(true);
document
  .createElement('v-list')
  .addEventListener('item:click', ({ detail }) => typeOf(detail.item).is<VListItem>(true));

// An array of an interface's objects can be given to the element as it is found.
declare const found: Film[];
document.createElement('v-list').items = found;

const films = document.querySelector<VListElement<Film>>('v-list')!;
films.items = found;
films.items = null;
films.template = (film) => (typeOf(film).is<Film>(true), html`<b>${film.title}</b>`);
films.addEventListener('item:click', ({ detail }) => typeOf(detail.item).is<Film>(true));
films.addEventListener('item-activate', ({ detail }) => typeOf(detail.item).is<Film>(true));
films.addEventListener('selection-change', ({ detail }) => typeOf(detail.selected).is<ItemId[]>(true));
films.addEventListener('list-error', ({ detail }) => typeOf(detail.error).is<Error>(true));
films.addEventListener('keydown', (event) => typeOf(event).is<KeyboardEvent>(true));
typeOf(films.getSelectedItems()).is<Film[]>(true);
export const asElement: HTMLElement = films;

const onKey = (event: KeyboardEvent) => event.key;
films.removeEventListener('keydown', onKey);

// @ts-expect-error No such layout.
films.layout = 'circle';
// @ts-expect-error Read-only.
films.total = 1;
// @ts-expect-error Internal.
films.sync();
