import type { FeatureContext } from '../../builder/context.js';
import type { DrawingExtension, DrawnRow, Slot } from '../../core/render/extension.js';
import { isNode } from '../../core/render/fill.js';
import { type ChildTree, move } from './tree.js';

/** Puts each row around its child, or else takes the child away to its row. Returns false to have the renderer order the rows. */
function arrange(
  { model, renderer }: FeatureContext<Element>,
  tree: ChildTree,
  slots: readonly (Slot & Partial<DrawnRow>)[],
  isTemplated: boolean,
): boolean {
  const { host } = tree;
  const rows = slots.filter((slot): slot is DrawnRow => slot.index !== undefined);
  const childOf = ({ index }: DrawnRow): Element => model.source.get(index) as Element;
  const isInPlace =
    !isTemplated &&
    // In WebKit the rows have a parent of their own.
    renderer.host === host &&
    rows.every(
      (row, position) =>
        isNode(childOf(row)) &&
        (!position || model.givenIndex(row.index) > model.givenIndex((rows[position - 1] as DrawnRow).index)),
    );
  for (const row of rows) {
    const { element } = row;
    const child = childOf(row);
    if (!isNode(child)) {
      // The row may have held a child before. With the mark, its text would be taken for the page's own content.
      delete element.dataset.child;
      continue;
    }
    element.dataset.child ??= isTemplated ? 'data' : '';
    if (isInPlace) tree.wrap(element, child);
    else if (tree.sendAway(element, child) && !isTemplated && child.parentNode !== element) move(child, element, null);
  }
  if (!isInPlace) return false;
  let next: Node | null = null;
  const annexes = new Set<Slot | undefined>(rows.map(({ annex }) => annex));
  for (const slot of slots.filter((each) => !annexes.has(each)).reverse()) {
    const { element, annex } = slot;
    const isAstray = slot.index === undefined && element.nextSibling !== next;
    if (isAstray || element.parentNode !== host) move(element, host, next);
    if (annex && element.nextSibling !== annex.element) move(annex.element, host, element.nextSibling);
    if (annex) annex.order = -1;
    slot.order = -1;
    next = element;
  }
  return true;
}

/**
 * Draws the children as rows.
 *
 * @param isTemplated Whether a child is only data, for a template or a table to draw.
 * @param quietly Runs a change to the DOM, which is then not taken for one of the page's.
 */
export function rowsOfChildren(
  context: FeatureContext<Element>,
  tree: ChildTree,
  isTemplated: boolean,
  quietly: <Result>(change: () => Result) => Result,
): DrawingExtension<Element> {
  return {
    ...(!isTemplated && {
      content: {
        template: undefined,
        renderRow: (row, item) => isNode(item) || (row.textContent = String(item)),
        recycle: true,
      },
    }),
    arrange: (slots) => quietly(() => arrange(context, tree, slots, isTemplated)),
    release: ({ element }) =>
      quietly(() => {
        if (tree.hasRow(element)) tree.unwrap(element, !isTemplated);
        else if (!isTemplated) element.replaceChildren();
        element.remove();
      }),
  };
}
