import { html, LitElement } from 'lit';
import 'v-list/element';

class ContactPicker extends LitElement {
  static properties = { contacts: {}, picked: {} };

  row = (contact) => html`<button @click=${() => (this.picked = contact)}>${contact.name}</button>`;

  render() {
    return html`<v-list style="height: 400px" .items=${this.contacts} .template=${this.row}></v-list>`;
  }
}

customElements.define('contact-picker', ContactPicker);
