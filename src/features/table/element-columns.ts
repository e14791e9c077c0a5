import type { TableColumn } from '../../builder/column.js';
import { listError } from '../../common/errors.js';
import type { Host } from '../../contract/host.js';
import type { Compile } from '../../contract/services.js';
import { toFlag, toWord } from '../../contract/settings.js';
import { displayText, loosen } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { formatterOf } from '../formats/definition.js';
import type { ShownColumn } from './config.js';
import type { ElementColumn, TableProperties } from './definition.js';
import { findFields, spreadOver } from './fields.js';

type FormattedColumn = ShownColumn<unknown> &
  Pick<ElementColumn<unknown>, 'format'> & {
    /** The `<template>` that draws its cells, if one does, with the format that it gives the column's field. */
    drawnBy?: { markup: string; fields: readonly string[]; format: string | undefined } | undefined;
  };

function inferColumns(items: readonly unknown[], known: readonly string[] | undefined): TableColumn<unknown>[] {
  return findFields(items, known).map((key) => ({ key, label: key === '.' ? 'Value' : key }));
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

/** The format in a binding such as `{{price | currency:EUR}}`. A total is written with it too. */
function formatIn(markup: string, field: string): string | undefined {
  const bindings = [...markup.matchAll(/(?:\{\{|\[\[)([^{}|]*)\|([^{}\]]*)/g)];
  const formats = bindings.flatMap(([, name = '', format = '']) =>
    loosen(name) === loosen(field) ? format.trim() : [],
  );
  return formats.find((format) => !/^(url|default)\b/.test(format));
}

function columnOfTemplate(element: HTMLTemplateElement, compile: Compile): FormattedColumn {
  const { column = '', label, width, minWidth, maxWidth, sortable, align, pin, type, format } = element.dataset;
  const { preferredWidth, hidden, resizable, footer } = element.dataset;
  const template = hasContent(element) ? compile(element) : undefined;
  const fields: FormattedColumn = {
    key: column,
    label,
    width: parseFloat(width ?? '') || undefined,
    minWidth: parseFloat(minWidth ?? '') || undefined,
    maxWidth: parseFloat(maxWidth ?? '') || undefined,
    preferredWidth: parseFloat(preferredWidth ?? '') || undefined,
    sortable: sortable === undefined ? undefined : sortable !== 'false',
    sortKey: element.dataset.sortKey,
    align: align as TableColumn<unknown>['align'],
    type: type as TableColumn<unknown>['type'],
    format,
    resizable: resizable === undefined ? undefined : toFlag(resizable),
    hidden: hidden === undefined ? undefined : toFlag(hidden),
    pin: toWord(pin) === 'end' ? 'end' : toFlag(pin) ? 'start' : undefined,
    drawnBy: template && {
      markup: element.innerHTML,
      fields: template.fields,
      format: formatIn(element.innerHTML, column),
    },
    footer: (toWord(footer) || undefined) as TableColumn<unknown>['footer'],
    cell: template && ((value, _, index) => template.contentFor({ value, index })),
    recycle: template?.isStateless,
  };
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as unknown as FormattedColumn;
}

/** Has a column draw its `format`, and puts what is said to be numbers at the end. */
export function withFormat(column: FormattedColumn, host: Host<TableProperties>): FormattedColumn {
  const { key, type, format, drawnBy } = column;
  const isSaidNumeric = /^(number|percent|currency|compact|bytes)/.test(type ?? `${format}`);
  const named = format ?? drawnBy?.format;
  const show = (value: unknown, item: unknown): unknown =>
    typeof named === 'function' ? displayText(value) && named(value, item) : formatterOf(host)(value, key, `${named}`);
  return {
    ...column,
    align: column.align ?? (isSaidNumeric ? 'end' : undefined),
    show: named ? show : undefined,
    isLoading: () => !host.data.adapter && (host.data.isLoading || !!host.data.error),
  };
}

/** How many of a sample's texts tell whether a column holds numbers. */
const JUDGED_TEXTS = 40;

function isNumeric(texts: readonly string[]): boolean {
  return new Kind('.', spreadOver(texts, JUDGED_TEXTS)).isNumeric;
}

/**
 * Has a column with no width sized and aligned by what it shows.
 *
 * @param sourceCount How many sources the list has had. Another one has other content under the same names.
 */
export function withFitting(column: FormattedColumn, sourceCount: number): FormattedColumn {
  const { width, label, type, format, drawnBy, cell, sortable } = column;
  if (width !== undefined) return column;
  // A framework makes new functions with each render.
  const formatName = typeof format === 'function' || format;
  const signature = JSON.stringify([sourceCount, label, type, formatName, drawnBy?.markup ?? !cell, !sortable]);
  const mayBeNumeric = !type && !/^(date|time|relative)/.test(`${formatName}`);
  const fitting = { signature, fields: drawnBy?.fields, isNumeric: mayBeNumeric ? isNumeric : (): boolean => false };
  return { ...column, fitting };
}

/** Leaves out each column whose key an earlier one has, and reports it. */
export function withoutRepeats<Column extends { key: string }>(
  columns: readonly Column[],
  host: Host<TableProperties>,
): Column[] {
  const keys = new Set<string>();
  return columns.filter(({ key }) => {
    if (!keys.has(key)) return keys.add(key);
    host.report(listError(`two columns have the key "${key}", so only the first is shown.`), 'attribute');
    return false;
  });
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
    ...(cell && {
      cell: (...values) => host.toRowContent(cell(...values)),
      recycle: column.recycle,
      drawnBy: undefined,
    }),
  }));
}
