import { ROW_TEMPLATE } from '../../contract/content.js';
import { displayText, readField } from '../../values/field.js';
import { textOf } from '../../values/item-text.js';
import type { Formatter } from '../../values/patterns.js';
import { type TextOf, textOfFields, textOfParts } from '../../values/search-text.js';
import type { ElementColumn } from '../table/definition.js';
import { templateTextOf } from '../text/template-data.js';

/** What tells how an element draws its rows. */
export interface Drawing {
  readonly element: { readonly template: unknown; readonly renderRow: unknown; readonly columns?: unknown };
  readonly lightDom: { readonly templates: readonly HTMLTemplateElement[] };
  readonly data: { readonly kind: string | undefined };
  readonly compile: (template: HTMLTemplateElement | undefined) => unknown;
}

/** The `<template>` that draws the rows, `code` if a function does, and else nothing. */
function drawerOf({ element: { template, renderRow }, lightDom }: Drawing): HTMLTemplateElement | 'code' | undefined {
  if (renderRow ?? typeof template === 'function') return 'code';
  const child = lightDom.templates.find((each) => each.matches(ROW_TEMPLATE));
  return (template as HTMLTemplateElement | undefined) ?? child;
}

type ColumnFormat = Pick<ElementColumn<unknown>, 'key' | 'format' | 'type'>;

/** The columns that have a format, or a type, by which formats read them. The `columns` property wins over a `<template data-column>`. */
function formattedColumnsOf({ element: { columns }, lightDom }: Drawing): ColumnFormat[] {
  const declared = lightDom.templates.flatMap(({ dataset: { column, format, type } }) =>
    column === undefined ? [] : ({ key: column, format, type } as ColumnFormat),
  );
  const all = Array.isArray(columns)
    ? (columns as ColumnFormat[]).map((column) => ({ ...declared.find(({ key }) => key === column.key), ...column }))
    : declared;
  return all.filter(({ format, type }) => format ?? type);
}

/** Reads a cell as its format shows it, and as it is stored. */
function formattedTextOf<T>({ key, format }: ColumnFormat, formatter: Formatter): TextOf<T> {
  return (item) => {
    const value = readField(item, key);
    const stored = displayText(value);
    const shown = typeof format === 'function' ? stored && format(value, item) : formatter(value, key, `${format}`);
    return `${displayText(shown)}\n${stored}`;
  };
}

/** The values that `shownTextOf` depends on. */
export function shownTextInputs(drawing: Drawing): unknown[] {
  const drawer = drawerOf(drawing);
  const { data, lightDom, compile } = drawing;
  const formats = formattedColumnsOf(drawing).flatMap(({ key, format, type }) => [key, format, type]);
  return [
    drawer === 'code' || compile(drawer),
    data.kind === 'children',
    ...lightDom.templates.map(compile),
    ...formats,
  ];
}

/** Reads what an element's rows show, where that is known without drawing them. It gets a table's columns. */
export function shownTextOf<T>(
  drawing: Drawing,
  formatter: Formatter,
): (columns: readonly string[] | undefined) => TextOf<T> | undefined {
  const drawer = drawerOf(drawing);
  const formatted = formattedColumnsOf(drawing);
  const cellOf = (key: string): TextOf<T> => {
    const template = drawing.lightDom.templates.find(({ dataset }) => dataset.column === key);
    const column = formatted.find((each) => each.key === key && each.format);
    return (
      (template && templateTextOf(template, formatter)) ??
      (column ? formattedTextOf(column, formatter) : textOfFields([key]))
    );
  };
  return (columns) => {
    if (columns) return textOfParts(columns.map(cellOf));
    if (drawer) return drawer === 'code' ? undefined : templateTextOf(drawer, formatter);
    return drawing.data.kind === 'children' ? undefined : textOf;
  };
}
