import type { TableColumn } from '../../builder/column.js';
import { listError } from '../../common/errors.js';
import type { Host } from '../../contract/host.js';
import { displayText } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { formatterOf } from '../formats/definition.js';
import type { FormattedColumn } from './config.js';
import type { ElementColumn, TableProperties } from './definition.js';
import { findFields, spreadOver } from './fields.js';

type Column = FormattedColumn<unknown>;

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

/** Has a column draw its `format`, and puts what is said to be numbers at the end. */
export function withFormat(column: Column, host: Host<TableProperties>): Column {
  const { key, type, format, drawnBy } = column;
  const isSaidNumeric = /^(number|percent|currency|compact|bytes)/.test(type ?? `${format}`);
  const named = format ?? drawnBy?.format;
  const show = (value: unknown, item: unknown): unknown =>
    typeof named === 'function' ? displayText(value) && named(value, item) : formatterOf(host)(value, key, `${named}`);
  return {
    ...column,
    align: column.align ?? (isSaidNumeric ? 'end' : undefined),
    show: named ? show : undefined,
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
export function withFitting(column: Column, sourceCount: number): Column {
  const { width, label, type, format, drawnBy, cell, sortable } = column;
  if (width !== undefined) return column;
  // A framework makes new functions with each render.
  const formatName = typeof format === 'function' || format;
  const signature = JSON.stringify([sourceCount, label, type, formatName, drawnBy?.markup ?? !cell, !sortable]);
  const mayBeNumeric = !type && !/^(date|time|relative)/.test(`${formatName}`);
  const fitting = { signature, fields: drawnBy?.fields(), isNumeric: mayBeNumeric ? isNumeric : (): boolean => false };
  return { ...column, fitting };
}

/** Leaves out each column whose key an earlier one has, and reports it. */
export function withoutRepeats(columns: readonly Column[], host: Host<TableProperties>): Column[] {
  const keys = new Set<string>();
  return columns.filter(({ key }) => {
    if (!keys.has(key)) return keys.add(key);
    host.report(listError(`two columns have the key "${key}", so only the first is shown.`), 'attribute');
    return false;
  });
}

/** The columns that the page gave, as a property and as `<template data-column>`s; `undefined` with neither. */
export function givenColumns(host: Host<TableProperties>, declared: Column[]): Column[] | undefined {
  const { columns } = host.element;
  if (!Array.isArray(columns)) return declared.length ? declared : undefined;
  const declaredByKey = new Map([...declared].reverse().map((column) => [column.key, column]));
  return (columns as ElementColumn<unknown>[]).map(({ cell, header, ...column }) => ({
    ...declaredByKey.get(column.key),
    ...column,
    ...(header && { header: (own) => host.toRowContent(header(own)) }),
    ...(cell && {
      cell: (...values) => host.toRowContent(cell(...values)),
      recycle: column.recycle,
      drawnBy: undefined,
    }),
  }));
}
