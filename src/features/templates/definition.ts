import type { FeatureDefinition } from '../../contract/definition.js';
import type { HostElement, LightDomContent } from '../../contract/host.js';

/** The `<template>` children, and those that were given as properties. */
export function templatesOf(
  { template, placeholder }: HostElement,
  { templates }: LightDomContent,
): HTMLTemplateElement[] {
  return [...templates, template, placeholder].filter((each) => typeof each === 'object');
}

export default {
  name: 'templates',
  phase: 'content',
  isNeeded: ({ element, lightDom }) => templatesOf(element, lightDom).length,
} satisfies FeatureDefinition;
