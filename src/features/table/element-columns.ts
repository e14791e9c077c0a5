import type { TableColumn } from '../../builder/column.js';
import { clamp } from '../../common/numbers.js';
import type { Host } from '../../contract/host.js';
import type { Compile } from '../../contract/services.js';
import { displayText } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { formatterOf } from '../formats/definition.js';
import type { ShownColumn } from './config.js';
import type { ElementColumn, TableProperties } from './definition.js';
import { findFields, spreadOver, valueAt } from './fields.js';

/** How many items, spread over the data, the widths are taken from. */
const SAMPLE_SIZE = 200;
/** Rough sizes in pixels: of a character, and of a cell's padding with a sort mark. */
const CHARACTER_WIDTH = 8.5;
const CELL_SPACE = 44;

type FormattedColumn = TableColumn<unknown> & Pick<ElementColumn<unknown>, 'format'>;

/** A column for each field in the data, wide enough for most of its values, with numbers at the end. */
function inferColumns(items: readonly unknown[], known: readonly string[] | undefined): TableColumn<unknown>[] {
  const sample = spreadOver(items, SAMPLE_SIZE);
  return findFields(items, known).map((key) => {
    const label = key === '.' ? 'Value' : key;
    const holders = sample.filter((item) => valueAt(item, key) !== undefined);
    const lengths = holders.map((item) => lengthOf(valueAt(item, key))).sort((one, other) => one - other);
    const usualLength = Math.max(label.length, lengths[Math.floor(lengths.length * 0.9)] ?? 0);
    return {
      key,
      label,
      align: new Kind(key, holders).isNumeric ? 'end' : undefined,
      preferredWidth: Math.round(clamp(usualLength * CHARACTER_WIDTH + CELL_SPACE, 60, 320)),
    };
  });
}

function lengthOf(value: unknown): number {
  try {
    return displayText(value).length;
  } catch {
    // Drawing the row reports it.
    return 0;
  }
}

/**
 * The `old` columns while they fit the data, since a filter must neither take columns away nor change their widths. A
 * field that turns up later adds its column and leaves the others as they are.
 *
 * @param known The fields that a file is known to have, in its order.
 */
export function inferColumnsAgain(
  items: readonly unknown[],
  known: readonly string[] | undefined,
  old: TableColumn<unknown>[],
): TableColumn<unknown>[] {
  const columns = inferColumns(items, known);
  const oldByKey = new Map(old.map((column) => [column.key, column]));
  const keptCount = columns.filter(({ key }) => oldByKey.has(key)).length;
  if (keptCount === columns.length) return !columns.length || columns.length * 2 > old.length ? old : columns;
  return keptCount === old.length ? columns.map((column) => oldByKey.get(column.key) ?? column) : columns;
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
    sortKey: element.dataset.sortKey,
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
