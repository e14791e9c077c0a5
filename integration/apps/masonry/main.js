import { vlist, withMasonry } from 'v-list';
import { html } from 'v-list/element';
import 'v-list/styles.css';

const items = Array.from({ length: 10_000 }, (_, id) => ({ id, height: 60 + ((id * 37) % 90) }));

vlist({
  container: '#built',
  items,
  item: { height: (index) => items[index].height, template: ({ id }) => `Tile ${id}` },
})
  .use(withMasonry({ columns: 3, gap: 12 }))
  .build();

Object.assign(document.querySelector('v-list'), {
  items,
  template: ({ id, height }) => html`<div style="height: ${height}px">Tile ${id}</div>`,
});
