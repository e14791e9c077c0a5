import {
  createEmitter,
  createList,
  type ItemState,
  type VList,
  vlist,
  type VListAdapter,
  type VListFeature,
  type VListItem,
  withAsync,
  withAutoSize,
  withGrid,
  withGroups,
  withMasonry,
  withPage,
  withScale,
  withScrollbar,
  withSelection,
  withSnapshots,
  withTable,
} from 'v-list';
import { type Film, typeOf } from './expect.js';

declare const films: readonly Film[];
declare const adapter: VListAdapter<Film>;
const builder = vlist<Film>({ container: '#films', item: { height: 40, template: (film) => film.title } });

// The item's type is inferred from the items, and may be anything.
vlist({
  container: '#films',
  items: films,
  item: {
    height: (_index, context, film) => (context?.columnWidth ?? 0) + (film?.title.length ?? 0),
    template(film, index, state) {
      typeOf(film).is<Film>(true);
      typeOf(index).is<number>(true);
      typeOf(state).is<ItemState>(true);
      return document.createElement('p');
    },
  },
});
typeOf(vlist({ container: '#words', items: ['one'], item: { height: 20, template: (word) => word } }).build().items).is<
  readonly string[]
>(true);
export const anyFields: VListItem = { id: 'a', colour: 'red' };

// With an adapter the template's item is still the item, never undefined.
vlist<Film>({ container: '#films', item: { height: 40, template: (film) => (typeOf(film).is<Film>(true), '') } })
  .use(withAsync({ adapter }))
  .build()
  .retry();
createList({
  container: '#films',
  adapter,
  item: { height: 40, template: (film) => (typeOf(film).is<Film>(true), '') },
});

// Feature methods are optional on the plain type, and unknown names are unknown.
declare const plain: VList<Film>;
plain.select?.(1);
typeOf(plain.somethingElse).is<unknown>(true);
// @ts-expect-error It may be missing.
plain.select(1);

// build() makes those that were added required, and no others.
const grid = builder
  .use(withGrid({ columns: 4 }))
  .use(withSelection({ mode: 'multiple' }))
  .use(withSnapshots())
  .build();
grid.select(1, 'two');
grid.updateGrid({ columns: 'auto' });
grid.restoreScroll(grid.getScrollSnapshot());
typeOf(grid.getSelectedItems()).is<Film[]>(true);
// @ts-expect-error There is no table.
grid.setSort('title', 'asc');
export const widened: VList<Film> = grid;

// Features take the item's type from the builder.
builder
  .use(withTable({ columns: [{ key: 'title', cell: (film) => (typeOf(film).is<Film>(true), '') }] }))
  .use(withGroups({ getGroupForIndex: (_index, film) => film.title, header: { template: (group) => group } }))
  .use(withAutoSize())
  .use(withScale())
  .use(withScrollbar({ autoHide: false }))
  .build()
  .setSort('title', 'asc');
builder.use(withMasonry({ columns: 'auto' })).use(withPage({ scrollPadding: { top: () => 60 } }));

// A feature that was made apart from any builder keeps the item's type too.
const selection = withSelection({ mode: 'single' });
typeOf(builder.use(selection).build().getItemAt(0)).is<Film | undefined>(true);

const logger: VListFeature<Film> = { name: 'logger', setup: (context) => void context.dom.root };
builder.use(logger).build().destroy();

plain.on('item:click', ({ item, event }) => {
  typeOf(item).is<Film>(true);
  typeOf(event).is<MouseEvent>(true);
});
// @ts-expect-error No such event.
plain.on('item:clack', () => {});
// @ts-expect-error A title is text.
plain.updateItem(0, { title: 1 });

const emitter = createEmitter<{ saved: { id: number } }>();
emitter.on('saved', ({ id }) => typeOf(id).is<number>(true));
// @ts-expect-error An id is a number.
emitter.emit('saved', { id: 'one' });
