import { VirtualizerController } from '@tanstack/lit-virtual';
import { html, LitElement } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { litCardContent } from '../rows/lit.js';
import { TILE_WIDTH } from '../shapes.js';
import './tanstack.css';

const cardContent = litCardContent(html);

class TanstackList extends LitElement {
  #unmeasured = [];

  constructor(scene) {
    super();
    const { layout, lanes, gap, height, items } = scene;
    this.scene = scene;
    this.items = items;
    this.controller = new VirtualizerController(this, {
      getScrollElement: () => this,
      count: items.length,
      estimateSize: layout === 'masonry' ? (index) => items[index].height : () => height,
      lanes,
      gap,
      // Sizes are kept by key. The default key, the index, is cheaper, and right until items move.
      ...(scene.hasPrepends && { getItemKey: (index) => this.items[index].id }),
    });
  }

  createRenderRoot() {
    return this;
  }

  /** The library only asks for a count, so the array can grow in place. */
  recount() {
    this.controller.setOptions({ count: this.items.length });
  }

  #noteRow = (element) => element && this.#unmeasured.push(element);

  #renderRow = ({ index, start, size, lane }) => {
    const { row, lanes, gap, isMeasured } = this.scene;
    const item = this.items[index];
    const content = row === 'card' ? cardContent(item) : item.name;
    const style =
      lanes > 1
        ? `width:${TILE_WIDTH}px;height:${size}px;transform:translate(${lane * (TILE_WIDTH + gap)}px,${start}px)`
        : `transform:translateY(${start}px)`;
    return isMeasured
      ? html`<div class="row ${row}" style=${style} data-index=${index} ${ref(this.#noteRow)}>${content}</div>`
      : html`<div class="row ${row}" style=${style}>${content}</div>`;
  };

  render() {
    const virtualizer = this.controller.getVirtualizer();
    const rows = repeat(virtualizer.getVirtualItems(), ({ key }) => key, this.#renderRow);
    return html`<div style="position:relative;height:${virtualizer.getTotalSize()}px">${rows}</div>`;
  }

  /** Lit calls a ref before the row is in the document, where it has no size yet. */
  updated() {
    const { measureElement } = this.controller.getVirtualizer();
    for (const element of this.#unmeasured.splice(0)) measureElement(element);
  }
}

customElements.define('tanstack-list', TanstackList);

export function mount(view, scene) {
  const list = view.appendChild(new TanstackList(scene));
  return {
    jumpTo: (index, align) => list.controller.getVirtualizer().scrollToIndex(index, { align }),
    append(items) {
      list.items.push(...items);
      list.recount();
    },
    prepend(items) {
      list.items.unshift(...items);
      list.recount();
    },
  };
}
