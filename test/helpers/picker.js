import { mount } from './lists.js';
import { frames } from './page.js';

export const CITIES = [
  { id: 'oslo', name: 'Oslo' },
  { id: 'bergen', name: 'Bergen' },
  { id: 'bern', name: 'Bern' },
  { id: 'berlin', name: 'Berlin' },
  { id: 'tromso', name: 'Tromsø' },
  { id: 'rome', name: 'Rome' },
];

export const isOpen = (element) => element.matches(':popover-open');

/** The text of the option that a field points at. */
export const activeText = (field) =>
  field.ownerDocument.getElementById(field.getAttribute('aria-activedescendant'))?.textContent.trim();

/** A picker in a form. `state()` gives the field's text and what the form would send. */
export async function mountPicker(attributes = '', options = {}) {
  const { control = '<label>City <input id="q"></label>', around = (form) => form } = options;
  const selection = attributes.includes('selection') ? '' : 'selection="single"';
  const markup = around(`<form>${control}<button type="reset">Reset</button><button>Send</button>
    <v-list popover filter-from="q" name="city" ${selection} ${attributes}></v-list></form>`);
  const element = await mount(markup, options.properties ?? { items: CITIES });
  await frames(1);
  const form = element.closest('form');
  const field = form.querySelector('#q');
  const values = () => new FormData(form).getAll('city');
  const sent = [];
  form.addEventListener('submit', (event) => (event.preventDefault(), sent.push(values())));
  return { element, form, field, sent, state: () => [field.value, ...values()] };
}
