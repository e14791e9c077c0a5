import type { noChange, nothing, TemplateResult } from 'lit';
import { createDiv, setText } from '../core/render/dom.js';
import type { Renderable, RowContent } from '../core/render/item-config.js';

/** What a template may return on the element: all that the builder takes, and Lit templates. */
export type ElementContent =
  RowContent | TemplateResult | typeof nothing | typeof noChange | Iterable<unknown> | number | null | undefined;

/** Matches a `<template>` child that draws the items, and no other part of the list. */
export const ROW_TEMPLATE = ':not([data-group],[data-placeholder],[data-column],[data-detail])';

/** Content that has been built in an element, and can be updated there. */
interface Built<Value> {
  update(value: Value): void;
  release?(): void;
}

const mounts = new WeakMap<HTMLElement, { kind: unknown; update(value: never): void; cleanUp(): void }>();

/** Content that is built once in an element, and then updated for as long as content of the same `kind` comes. */
export function renderable<Value>(
  kind: unknown,
  value: Value,
  build: (element: HTMLElement, value: Value) => Built<Value>,
  source: unknown = value,
): Renderable {
  return {
    source,
    renderInto(element) {
      const known = mounts.get(element);
      if (known && known.kind === kind) {
        known.update(value as never);
        return known.cleanUp;
      }
      known?.cleanUp();
      const { update, release } = build(element, value);
      const cleanUp = (): void => {
        if (mounts.get(element)?.cleanUp !== cleanUp) return;
        mounts.delete(element);
        release?.();
      };
      mounts.set(element, { kind, update, cleanUp });
      return cleanUp;
    },
  };
}

function buildText(element: HTMLElement, text: string): Built<string> {
  const node = new Text(text);
  element.replaceChildren(node);
  return { update: (next) => setText(node, next) };
}

/** Plain text, which needs no HTML string and so works under Trusted Types. */
export function textContent(text: string): Renderable {
  return renderable(buildText, text, buildText);
}

/** The builder's skeleton, which a declarative or default row would hide by not failing on a missing item. */
export function skeleton(): RowContent {
  return createDiv('vlist-skeleton');
}
