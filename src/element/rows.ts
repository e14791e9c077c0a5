import { Memo } from '../common/memo.js';
import { type ElementContent, ROW_TEMPLATE, skeleton, textContent } from '../contract/content.js';
import type { HostElement } from '../contract/host.js';
import type { Compile, Template } from '../contract/services.js';
import { isNode } from '../core/render/fill.js';
import type { ItemConfig, RowContent } from '../core/render/item-config.js';
import { textOf } from '../values/item-text.js';
import type { ElementProperties } from './properties.js';

type Content = Pick<ItemConfig<unknown>, 'template' | 'placeholder' | 'renderRow' | 'releaseRow' | 'recycle'>;

/** Turns the element's content properties and `<template>` children into the builder's. */
export class Rows {
  /** The `<template>` that draws the items, if one does. */
  template: Template | undefined;
  /** New functions would have the builder draw its rows again. */
  readonly #content = new Memo<Content>();
  readonly #element: HostElement<ElementProperties<unknown>>;
  readonly #toRowContent: (content: ElementContent) => RowContent;

  constructor(element: HostElement<ElementProperties<unknown>>, toRowContent: (content: ElementContent) => RowContent) {
    this.#element = element;
    this.#toRowContent = toRowContent;
  }

  /** @param foreign What draws the rows while the element has a `renderRow`. */
  content(
    templates: readonly HTMLTemplateElement[],
    compile: Compile,
    foreign: Content | undefined,
    mayBeNodes: boolean,
  ): Content {
    const { template, placeholder, renderRow, recycle } = this.#element;
    const drawerOf = <Given>(
      given: Given | HTMLTemplateElement | undefined,
      selector: string,
    ): Given | Template | undefined =>
      typeof given === 'function'
        ? given
        : compile((given as HTMLTemplateElement | undefined) ?? templates.find((each) => each.matches(selector)));
    const row = renderRow ? undefined : drawerOf(template, ROW_TEMPLATE);
    const standIn = drawerOf(placeholder, '[data-placeholder]');
    this.template = typeof row === 'object' ? row : undefined;
    return this.#content.get([row, standIn, !renderRow, recycle, !row && mayBeNodes], () => {
      const placeholder = standIn && this.#placeholderOf(standIn);
      if (renderRow) return { ...foreign, placeholder };
      if (typeof row === 'function') {
        const draw: ItemConfig<unknown>['template'] = (...values) => this.#toRowContent(row(...values));
        // The builder goes by the number of parameters to tell whether a node depends on the index and the state.
        return { template: Object.defineProperty(draw, 'length', { value: row.length }), placeholder, recycle };
      }
      if (!row && mayBeNodes) return { template: (item) => (isNode(item) ? item : textContent(textOf(item))) };
      return {
        template: row
          ? (value, index, state) => row.contentFor({ value, index, ...state })
          : (item) => textContent(textOf(item)),
        placeholder: placeholder ?? skeleton,
        recycle: recycle || (row?.isStateless ?? true),
      };
    });
  }

  #placeholderOf(given: Template | ((index: number) => ElementContent)): ItemConfig<unknown>['placeholder'] {
    return typeof given === 'function'
      ? (index) => this.#toRowContent(given(index))
      : (index) => given.contentFor({ value: undefined, index });
  }
}
