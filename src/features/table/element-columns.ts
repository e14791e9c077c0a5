import type { TableColumn } from '../../builder/column.js';
import { clamp } from '../../common/numbers.js';
import type { Host } from '../../contract/host.js';
import type { Compile } from '../../contract/services.js';
import { FIELD_ORDER } from '../../values/field-order.js';
import { displayText, readField } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { formatterOf } from '../formats/definition.js';
import type { ShownColumn } from './config.js';
import type { ElementColumn, TableProperties } from './definition.js';

/** How many items, spread over the data, the columns are taken from. */
const SAMPLE_SIZE = 200;
/** Rough sizes in pixels: of a character, and of a cell's padding with a sort mark. */
const CHARACTER_WIDTH = 8.5;
const CELL_SPACE = 44;

type FormattedColumn = TableColumn<unknown> & Pick<ElementColumn<unknown>, 'format'>;

function fieldsOf(item: unknown): string[] {
  return typeof item === 'object' && item ? Object.keys(item) : item === null || item === undefined ? [] : ['.'];
}

/** A column for each field in the data, wide enough for most of its values, with numbers at the end. */
function inferColumns(items: readonly unknown[]): TableColumn<unknown>[] {
  const count = Math.min(items.length, SAMPLE_SIZE);
  const sample = Array.from({ length: count }, (_, position) => items[Math.floor((position * items.length) / count)]);
  const order = (sample[0] as { [FIELD_ORDER]?: string[] } | undefined)?.[FIELD_ORDER] ?? [];
  return [...new Set([...order, ...sample.flatMap(fieldsOf)])].map((key) => {
    const label = key === '.' ? 'Value' : key;
    const values = sample
      .map((item) => readField(item, key))
      .filter((value) => value !== null && value !== undefined && value !== '');
    const lengths = values.map((value) => displayText(value).length).sort((one, other) => one - other);
    const usualLength = Math.max(label.length, lengths[Math.floor(lengths.length * 0.9)] ?? 0);
    return {
      key,
      label,
      align: new Kind(key, sample).type === 'number' ? 'end' : undefined,
      preferredWidth: Math.round(clamp(usualLength * CHARACTER_WIDTH + CELL_SPACE, 60, 320)),
    };
  });
}

/** The `old` columns while they fit the data, since a filter must neither take columns away nor change their widths. */
export function inferColumnsAgain(items: readonly unknown[], old: TableColumn<unknown>[]): TableColumn<unknown>[] {
  const columns = inferColumns(items);
  const isKnown = columns.every(({ key }) => old.some((column) => column.key === key));
  return isKnown && (!columns.length || columns.length * 2 > old.length) ? old : columns;
}

export function hasContent({ content, firstElementChild, textContent }: HTMLTemplateElement): boolean {
  return !!(content.firstElementChild ?? firstElementChild ?? (content.textContent + textContent).trim());
}

function columnOfTemplate(element: HTMLTemplateElement, compile: Compile): TableColumn<unknown> {
  const { column = '', label, width, minWidth, maxWidth, sortable, align, pin, type, format } = element.dataset;
  const template = hasContent(element) ? compile(element) : undefined;
  const fields: FormattedColumn = {
    key: column,
    label,
    width: parseFloat(width ?? '') || undefined,
    minWidth: parseFloat(minWidth ?? '') || undefined,
    maxWidth: parseFloat(maxWidth ?? '') || undefined,
    preferredWidth: Math.round((label ?? column).length * CHARACTER_WIDTH + CELL_SPACE),
    sortable: sortable === undefined ? undefined : sortable !== 'false',
    align: align as TableColumn<unknown>['align'],
    type: type as TableColumn<unknown>['type'],
    format,
    pin: pin === undefined ? undefined : 'start',
    cell: template && ((value, _, index) => template.contentFor({ value, index })),
    recycle: template?.isStateless,
  };
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as unknown as TableColumn<unknown>;
}

/** Has a column draw its `format`, and puts what is said to be numbers at the end. */
export function withFormat(column: FormattedColumn, host: Host<TableProperties>): ShownColumn<unknown> {
  const { key, type, format } = column;
  const isNumeric = /^(number|percent|currency|compact|bytes)/.test(type ?? `${format}`);
  return {
    ...column,
    align: column.align ?? (isNumeric ? 'end' : undefined),
    show(value, item) {
      if (typeof format === 'function') return displayText(value) && format(value, item);
      return format ? formatterOf(host)(value, key, `${format}`) : value;
    },
  };
}

export function columnTemplatesOf({ lightDom }: Host<TableProperties>): HTMLTemplateElement[] {
  return lightDom.templates.filter(({ dataset }) => dataset.column !== undefined);
}

/** The columns that the page gave, as a property and as `<template data-column>`s; `undefined` with neither. */
export function givenColumns(host: Host<TableProperties>): TableColumn<unknown>[] | undefined {
  const { columns } = host.element;
  const declared = columnTemplatesOf(host).map((template) => columnOfTemplate(template, host.compile));
  if (!Array.isArray(columns)) return declared.length ? declared : undefined;
  return (columns as ElementColumn<unknown>[]).map(({ cell, header, ...column }) => ({
    ...declared.find(({ key }) => key === column.key),
    ...column,
    ...(header && { header: (own) => host.toRowContent(header(own)) }),
    ...(cell && { cell: (...values) => host.toRowContent(cell(...values)), recycle: column.recycle }),
  }));
}
