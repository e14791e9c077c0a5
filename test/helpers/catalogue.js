import { mount, record } from './lists.js';
import { frames } from './page.js';

export const FILMS = [
  ['Alien', 'Horror', '$11,000,000', 'May 25 1979', 8.5, ['space', 'cats']],
  ['Brazil', 'Comedy', '$15,000,000', 'Dec 18 1985', 7.9, []],
  ['Clerks', 'Comedy', '$27,000', 'Oct 19 1994', 7.7, ['shops', 'cats', 'cats']],
  ['Dune', 'Action', '$165,000,000', 'Oct 22 2021', 8, ['space']],
  ['Eraserhead', 'Horror', null, 'Mar 19 1977', null, null],
  ['Fargo', '', '$7,000,000', 'Mar 8 1996', 8.1, ['snow']],
].map(([name, genre, budget, date, rating, tags]) => ({ id: name, name, genre, budget, date, rating, tags }));

export const GENRES = '<select name="genre" data-options="counts"><option value="">Any</option></select>';
export const SORTS = `<select data-sort><option value="">As given<option value="rating desc, name">Best
  <option value="budget">Cheapest</select>`;

/** A form of these controls, and a list that it filters. */
export async function openCatalogue(controls, attributes = '', properties = { items: FILMS }, formId = 'controls') {
  const list = `<v-list filter-from="${formId}" item-height="20" style="height:200px" ${attributes}></v-list>`;
  const mounting = mount(`<div><form id="${formId}">${controls}</form>${list}</div>`, properties);
  const form = document.getElementById(formId);
  const warnings = record(form.nextSibling, 'list-warning');
  const element = await mounting;
  await frames(1);
  return { element, form, warnings, find: (selector) => form.querySelector(selector) };
}

/** Changes a control as a reader does, and waits for the frame that shows it. */
export function enter(control, value) {
  control.value = value;
  for (const name of ['input', 'change']) control.dispatchEvent(new Event(name, { bubbles: true }));
  return frames(1);
}

export const initialsOf = (element) => element.items.map(({ name }) => name[0]).join('');
export const labelsOf = (holder) => [...holder.options].map(({ label }) => label).join('|');
