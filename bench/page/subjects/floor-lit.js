// The least that a LitElement with slotted Lit rows must do to show its first rows. It never draws again.
import { html, LitElement, render } from '../../../node_modules/lit/index.js';
import { litRow } from '../rows/lit.js';
import { VIEW_HEIGHT } from '../shapes.js';

class LitFloor extends LitElement {
  updated() {
    const { items, height, row } = this.scene;
    const template = litRow(html, row);
    this.style.cssText = 'display:block;overflow-y:auto;contain:strict';
    const slot = this.shadowRoot.appendChild(document.createElement('slot'));
    slot.style.cssText = `display:block;height:${items.length * height}px`;
    for (const item of items.slice(0, Math.ceil(VIEW_HEIGHT / height) + 1)) {
      render(template(item), this.appendChild(document.createElement('div')));
    }
  }
}
customElements.define('lit-floor', LitFloor);

export const mount = (view, scene) => view.append(Object.assign(document.createElement('lit-floor'), { scene }));
