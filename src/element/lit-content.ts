import { render, type RootPart } from 'lit';
import { type ElementContent, renderable, textContent } from '../contract/content.js';
import { isNode } from '../core/render/fill.js';
import type { RowContent } from '../core/render/item-config.js';

/** Lit's `nothing` and `noChange` are symbols. A `<select>` or a `<form>` is iterable, but is a node. */
function isForLit(content: unknown): boolean {
  if (typeof content !== 'object' || !content) return typeof content === 'symbol';
  return '_$litType$' in content || '_$litDirective$' in content || (Symbol.iterator in content && !isNode(content));
}

/** Turns what a user's function returned into what the builder takes. `host` is `this` in Lit's event listeners. */
export function toRowContent(content: ElementContent, host: HTMLElement): RowContent {
  if (typeof content === 'number') return textContent(`${content}`);
  if (!isForLit(content)) return content as RowContent;
  return renderable(render, content, (element) => {
    // Lit keeps its state on the node that it renders before, so the row itself stays clean for the next item.
    const renderBefore = new Comment();
    let part: RootPart | undefined;
    const update = (next: unknown): void => {
      part = render(next, element, { renderBefore, host });
    };
    element.replaceChildren(renderBefore);
    update(content);
    return { update, release: () => part?.setConnected(false) };
  });
}
