import { textOf } from '../../values/item-text.js';
import { type TextOf, textOfFields, textOfParts } from '../../values/search-text.js';
import { templateTextOf } from './template-text.js';

/** What tells how an element draws its rows. */
export interface Drawing {
  readonly element: { readonly template: unknown; readonly renderRow: unknown };
  readonly lightDom: { readonly templates: readonly HTMLTemplateElement[] };
  readonly data: { readonly kind: string | undefined };
  readonly compile: (template: HTMLTemplateElement | undefined) => unknown;
}

/** The `<template>` that draws the rows, `code` if a function does, and else nothing. */
function drawerOf({ element: { template, renderRow }, lightDom }: Drawing): HTMLTemplateElement | 'code' | undefined {
  if (renderRow ?? typeof template === 'function') return 'code';
  const child = lightDom.templates.find((each) => each.matches(':not([data-group],[data-placeholder],[data-column])'));
  return (template as HTMLTemplateElement | undefined) ?? child;
}

/** The values that `shownTextOf` depends on. */
export function shownTextInputs(drawing: Drawing): unknown[] {
  const drawer = drawerOf(drawing);
  const { data, lightDom, compile } = drawing;
  return [drawer === 'code' || compile(drawer), data.kind === 'children', ...lightDom.templates.map(compile)];
}

/** Reads what an element's rows show, where that is known without drawing them. It gets a table's columns. */
export function shownTextOf<T>(drawing: Drawing): (columns: readonly string[] | undefined) => TextOf<T> | undefined {
  const drawer = drawerOf(drawing);
  const cellOf = (key: string): TextOf<T> => {
    const template = drawing.lightDom.templates.find(({ dataset }) => dataset.column === key);
    return (template && templateTextOf(template)) ?? textOfFields([key]);
  };
  return (columns) => {
    if (columns) return textOfParts(columns.map(cellOf));
    if (drawer) return drawer === 'code' ? undefined : templateTextOf(drawer);
    return drawing.data.kind === 'children' ? undefined : textOf;
  };
}
