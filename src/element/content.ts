import { nothing, render, type RootPart, type TemplateResult } from 'lit';
import type { Renderable, RowContent } from '../index.js';
import type { CompiledTemplate } from './template/compile.js';
import type { Scope } from './template/scope.js';

/** What a template may return on the element: all that the builder takes, and Lit templates. */
export type ElementContent = RowContent | TemplateResult | typeof nothing | number | null | undefined;

/** Content that has been built in an element, and can be updated there. */
interface Built<Value> {
  update(value: Value): void;
  release?(): void;
}

const mounts = new WeakMap<HTMLElement, { kind: unknown; update(value: never): void; cleanUp(): void }>();

/** Content that is built once in an element, and then updated for as long as content of the same `kind` comes. */
function renderable<Value>(
  kind: unknown,
  value: Value,
  build: (element: HTMLElement, value: Value) => Built<Value>,
): Renderable {
  return {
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
  return { update: (next) => node.data === next || (node.data = next) };
}

/** Plain text, which needs no HTML string and so works under Trusted Types. */
export function textContent(text: string): Renderable {
  return renderable(buildText, text, buildText);
}

export function templateContent(template: CompiledTemplate, scope: Scope): Renderable {
  return renderable(template, scope, (element) => {
    const { fragment, update } = template.instantiate();
    update(scope);
    element.replaceChildren(fragment);
    return { update };
  });
}

/** Turns what a user's template returned into what the builder takes. */
export function toRowContent(content: ElementContent, host: HTMLElement): RowContent {
  const isLit =
    content === nothing ||
    Array.isArray(content) ||
    (typeof content === 'object' && !!content && ('_$litType$' in content || '_$litDirective$' in content));
  if (!isLit) return typeof content === 'number' ? textContent(`${content}`) : (content as RowContent);
  return renderable<unknown>(render, content, (element) => {
    // Lit keeps its state on the node that it renders before, so the row itself stays clean for the next item.
    const renderBefore = new Comment();
    let part: RootPart | undefined;
    const update = (next: unknown): void => void (part = render(next, element, { renderBefore, host }));
    element.replaceChildren(renderBefore);
    update(content);
    return { update, release: () => part?.setConnected(false) };
  });
}
