import { displayText, readField } from '../common/field.js';
import { clamp } from '../common/numbers.js';
import type { TableColumn } from '../index.js';
import { templateContent, toRowContent } from './content.js';
import type { ElementColumn } from './settings-element.js';
import { compileTemplate } from './template/compile.js';

/** How many items, spread over the data, the columns are taken from. */
const SAMPLE_SIZE = 200;
/** Rough sizes in pixels: of a character, and of a cell's padding with a sort mark. */
const CHARACTER_WIDTH = 8.5;
const CELL_SPACE = 44;

function fieldsOf(item: unknown): string[] {
  return typeof item === 'object' && item ? Object.keys(item) : item === null || item === undefined ? [] : ['.'];
}

/** A column for each field in the data, wide enough for most of its values, with numbers at the end. */
function inferColumns<T>(items: readonly T[]): TableColumn<T>[] {
  const count = Math.min(items.length, SAMPLE_SIZE);
  const sample = Array.from({ length: count }, (_, place) => items[Math.floor((place * items.length) / count)]);
  return [...new Set(sample.flatMap(fieldsOf))].map((key) => {
    const label = key === '.' ? 'Value' : key;
    const values = sample
      .map((item) => readField(item, key))
      .filter((value) => value !== null && value !== undefined && value !== '');
    const lengths = values.map((value) => displayText(value).length).sort((one, other) => one - other);
    const usualLength = Math.max(label.length, lengths[Math.floor(lengths.length * 0.9)] ?? 0);
    const isNumeric =
      values.length > 0 &&
      values.every((value) => typeof value === 'number' || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(String(value)));
    return {
      key,
      label,
      align: isNumeric ? 'end' : undefined,
      preferredWidth: Math.round(clamp(usualLength * CHARACTER_WIDTH + CELL_SPACE, 60, 320)),
    };
  });
}

/** The `old` columns while they fit the data, since a filter must neither take columns away nor change their widths. */
export function inferColumnsAgain<T>(items: readonly T[], old: TableColumn<T>[]): TableColumn<T>[] {
  const columns = inferColumns(items);
  const isKnown = columns.every(({ key }) => old.some((column) => column.key === key));
  return isKnown && (!columns.length || columns.length * 2 > old.length) ? old : columns;
}

function columnOfTemplate<T>(element: HTMLTemplateElement): TableColumn<T> {
  const { column = '', label, width, minWidth, maxWidth, sortable, align, pin } = element.dataset;
  const hasContent =
    element.content.firstElementChild ||
    element.firstElementChild ||
    (element.content.textContent + element.textContent).trim();
  const template = hasContent ? compileTemplate(element) : undefined;
  const fields: TableColumn<T> = {
    key: column,
    label,
    width: parseFloat(width ?? '') || undefined,
    minWidth: parseFloat(minWidth ?? '') || undefined,
    maxWidth: parseFloat(maxWidth ?? '') || undefined,
    preferredWidth: Math.round((label ?? column).length * CHARACTER_WIDTH + CELL_SPACE),
    sortable: sortable === undefined ? undefined : sortable !== 'false',
    align: align as TableColumn<T>['align'],
    pin: pin === undefined ? undefined : 'start',
    cell: template && ((value, _, index) => templateContent(template, { value, index })),
    recycle: template?.isStateless,
  };
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as unknown as TableColumn<T>;
}

/** The columns that the page gave, as a property and as `<template data-column>`s; `undefined` with neither. */
export function givenColumns<T>(
  columns: unknown,
  templates: HTMLTemplateElement[],
  host: HTMLElement,
): TableColumn<T>[] | undefined {
  const declared = templates.filter(({ dataset }) => dataset.column !== undefined).map(columnOfTemplate<T>);
  if (!Array.isArray(columns)) return declared.length ? declared : undefined;
  return (columns as ElementColumn<T>[]).map(({ cell, ...column }) => ({
    ...declared.find(({ key }) => key === column.key),
    ...column,
    ...(cell && { cell: (...values) => toRowContent(cell(...values), host), recycle: column.recycle }),
  }));
}
