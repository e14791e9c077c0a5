import type { FeatureDefinition } from '../../contract/definition.js';
import type { HostElement, LightDomContent } from '../../contract/host.js';

/** The `<template>` children, and those that were given as properties. */
export function templatesOf(
  { template, placeholder, detail }: HostElement<{ detail?: unknown }>,
  { templates }: LightDomContent,
): HTMLTemplateElement[] {
  return [...templates, template, placeholder, detail].filter(
    (each): each is HTMLTemplateElement => typeof each === 'object',
  );
}

export default {
  name: 'templates',
  phase: 'content',
  isNeeded: ({ element, lightDom }) => templatesOf(element, lightDom).length,
} satisfies FeatureDefinition;
