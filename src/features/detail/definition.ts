import { content } from '../../contract/base-settings.js';
import type { ElementContent } from '../../contract/content.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import type { HostElement, LightDomContent } from '../../contract/host.js';
import type { PropertiesOf } from '../../contract/settings.js';
import type { DetailConfig, DetailTemplate } from './config.js';

const settings = {
  detail: content<(item: unknown, index: number) => ElementContent>(),
};

export type DetailProperties = PropertiesOf<
  typeof settings,
  { detail: Partial<DetailConfig<unknown>> | DetailTemplate<unknown> | undefined }
>;

/** The function or the `<template>` that draws the details, unless the `config` property has one. */
export function detailOf(
  element: HostElement<DetailProperties>,
  { templates }: LightDomContent,
): DetailProperties['detail'] {
  return element.detail ?? templates.find((each) => each.matches('[data-detail]'));
}

/** What the `config` property says of details. */
export function optionsOf({ config }: HostElement<DetailProperties>): Partial<DetailConfig<unknown>> {
  return typeof config?.detail === 'function' ? { template: config.detail } : (config?.detail ?? {});
}

export default {
  name: 'detail',
  phase: 'layout',
  settings,
  configFields: ['detail'],
  events: ['detail:toggle'],
  isNeeded: ({ element, lightDom }) => optionsOf(element).template ?? detailOf(element, lightDom),
} satisfies FeatureDefinition<DetailProperties>;
