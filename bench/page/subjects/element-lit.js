import { html } from 'v-list/element';
import { litRow } from '../rows/lit.js';
import { mountElement } from './shared/element.js';

export const mount = (view, scene) =>
  mountElement(view, scene, (list) => {
    if (scene.columns) list.columns = scene.columns;
    else list.template = litRow(html, scene.row);
  });
