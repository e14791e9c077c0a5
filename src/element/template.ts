import type { Scope } from '../values/patterns.js';
import type { Renderable } from '../core/render/item-config.js';

/** A `<template>`, ready to draw. It is the same object for as long as the markup stays the same. */
export interface Template {
  contentFor(scope: Scope): Renderable;
  /** True if what it drew can be rewritten for another item without anything of the first one showing. */
  isStateless: boolean;
  /** The fields that it prints from the item. */
  fields: string[];
}

/** `undefined` for no element. */
export type Compile = (element: HTMLTemplateElement | undefined) => Template | undefined;
