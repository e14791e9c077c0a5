import { markupRow } from '../rows/markup.js';
import { mountElement } from './shared/element.js';

const paths = new Proxy({}, { get: (_, field) => `{{${field}}}` });

const columnTemplate = ({ key, label, width }) =>
  `<template data-column="${key}" data-label="${label}" data-width="${width}">{{${key}}}</template>`;

export const mount = (view, scene) =>
  mountElement(view, scene, (list) => {
    list.innerHTML =
      scene.columns?.map(columnTemplate).join('') ?? `<template>${markupRow(scene.row)(paths)}</template>`;
  });
