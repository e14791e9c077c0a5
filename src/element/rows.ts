import { displayText, readField } from '../common/field.js';
import { textOf } from '../common/item-text.js';
import { isSameCode } from '../common/same-code.js';
import type { GroupsConfig, ItemConfig, RowContent } from '../index.js';
import { templateContent, textContent, toRowContent } from './content.js';
import type { SettingsElement } from './settings-element.js';
import { type CompiledTemplate, compileTemplate } from './template/compile.js';

type Content<T> = Pick<ItemConfig<T>, 'template' | 'placeholder' | 'renderRow' | 'releaseRow' | 'recycle'>;

function declared(templates: HTMLTemplateElement[], selector: string): CompiledTemplate | undefined {
  const element = templates.find((template) => template.matches(selector));
  return element && compileTemplate(element);
}

/** The builder's skeleton, which a declarative or default row would hide by not failing on a missing item. */
function skeleton(): RowContent {
  return Object.assign(document.createElement('div'), { className: 'vlist-skeleton' });
}

let groupLabel: CompiledTemplate | undefined;

function defaultGroupTemplate(): CompiledTemplate {
  if (groupLabel) return groupLabel;
  const element = document.createElement('template');
  element.content.append(
    Object.assign(document.createElement('div'), { className: 'vlist-group-label', textContent: '{{group}}' }),
  );
  return (groupLabel = compileTemplate(element));
}

/** Turns the element's content properties and `<template>` children into the builder's. */
export class Rows<T> {
  /** The `<template>` that draws the items, if one does. */
  compiled: CompiledTemplate | undefined;
  /** For each row that `renderRow` filled, the `releaseRow` of that time, in case there is none when the row goes. */
  readonly #releasers = new WeakMap<HTMLElement, SettingsElement<T>['releaseRow']>();
  #lastRenderRow: SettingsElement<T>['renderRow'];
  readonly #element: SettingsElement<T>;

  constructor(element: SettingsElement<T>) {
    this.#element = element;
  }

  content(templates: HTMLTemplateElement[], itemsAreElements: boolean): Content<T> {
    const element = this.#element;
    const { template, renderRow, recycle } = element;
    const placeholder = this.#placeholder(templates);
    this.compiled = undefined;
    if (renderRow) return { renderRow: this.#renderRow, releaseRow: this.#releaseRow, placeholder };
    if (typeof template === 'function') {
      const draw: ItemConfig<T>['template'] = (...values) => toRowContent(template(...values), element);
      // The builder goes by the number of parameters to tell whether a node depends on the index and the state.
      return { template: Object.defineProperty(draw, 'length', { value: template.length }), placeholder, recycle };
    }

    const compiled = (this.compiled = template
      ? compileTemplate(template)
      : declared(templates, ':not([data-group],[data-placeholder],[data-column])'));
    if (!compiled && itemsAreElements) return { template: (item) => item as Node };
    return {
      template: compiled
        ? (value, index, state) => templateContent(compiled, { value, index, ...state })
        : (item) => textContent(textOf(item)),
      placeholder: placeholder ?? skeleton,
      recycle: recycle || (compiled?.isStateless ?? true),
    };
  }

  /** Whether, since the last call, `renderRow` was switched on or off, or replaced by other code. */
  renderRowChange(): 'switched' | 'replaced' | undefined {
    const old = this.#lastRenderRow;
    const current = (this.#lastRenderRow = this.#element.renderRow);
    return isSameCode(current, old) ? undefined : current && old ? 'replaced' : 'switched';
  }

  groups(templates: HTMLTemplateElement[]): GroupsConfig<T> | undefined {
    const element = this.#element;
    const { groups, groupBy, headerHeight, inlineHeaders, words } = element;
    if (!groups && !groupBy) return undefined;
    const own = groups?.header?.template ?? groups?.headerTemplate;
    const compiled = declared(templates, '[data-group]') ?? defaultGroupTemplate();
    const size = groups?.headerHeight ?? headerHeight;
    return {
      getGroupForIndex: (_, item) =>
        displayText(typeof groupBy === 'function' ? groupBy(item) : readField(item, groupBy as string)),
      gather: !groups,
      sticky: !inlineHeaders,
      ...groups,
      header: {
        height: size,
        width: size,
        ...groups?.header,
        template: (group, index) =>
          own
            ? toRowContent(own(group, index), element)
            : templateContent(compiled, { value: { group: group || (words?.ungrouped ?? '—') }, index }),
      },
    };
  }

  #placeholder(templates: HTMLTemplateElement[]): ItemConfig<T>['placeholder'] {
    const { placeholder } = this.#element;
    if (typeof placeholder === 'function') return (index) => toRowContent(placeholder(index), this.#element);
    const compiled = placeholder ? compileTemplate(placeholder) : declared(templates, '[data-placeholder]');
    return compiled && ((index) => templateContent(compiled, { value: undefined, index }));
  }

  /** These two stay the same functions, so that new inline callbacks do not make the builder drop its rows. */
  readonly #renderRow: ItemConfig<T>['renderRow'] = (row, ...values) => {
    this.#releasers.set(row, this.#element.releaseRow);
    this.#element.renderRow?.(row, ...values);
  };

  readonly #releaseRow = (row: HTMLElement): void => (this.#element.releaseRow ?? this.#releasers.get(row))?.(row);
}
