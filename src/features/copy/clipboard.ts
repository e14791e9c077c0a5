// Answers a `copy` event for all the lists of a page, since one text selection may run through several.
import { type FeatureContext, outerOf } from '../../builder/context.js';
import { deepFocusIn } from '../../common/focus.js';
import { ancestorsOf, boxesAround, type Cleanup, listen, windowOf } from '../../common/listen.js';
import type { CopyConfig } from './config.js';
import { isBefore, locate, type Point, selectedPoints } from './ends.js';
import { Excerpt, selectionOf } from './excerpt.js';
import { isWholePage, watchSelectAll } from './select-all.js';
import { SelectedRows } from './selected-rows.js';

/** A list that can be copied from. */
interface Source {
  context: FeatureContext<unknown>;
  config: CopyConfig;
}

const TEXT_FIELDS = 'textarea,input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=range])';

/** The lists of each window, and the end of the listeners that they share. */
const pages = new WeakMap<Window, { sources: Set<Source>; cleanups: Cleanup[] }>();

function write(event: ClipboardEvent, text: string, html?: string): void {
  event.clipboardData?.setData('text/plain', text);
  if (html) event.clipboardData?.setData('text/html', html);
  event.preventDefault();
}

/** The innermost list with the focus, if items of it are selected. */
function focusedSource(sources: readonly Source[], focused: Element | null): Source | undefined {
  for (const node of focused ? [focused, ...ancestorsOf(focused)] : []) {
    const source = sources.find(({ context }) => outerOf(context) === node);
    if (source) return source.context.points.rows.isSelected && source;
  }
  return undefined;
}

function copyItems(event: ClipboardEvent, { context, config }: Source): void {
  const { indexes, missing, mayLackMore } = selectionOf(context);
  if (!indexes.length && !missing) return;
  const excerpt = new Excerpt(context, config);
  let left = indexes.length;
  for (const index of indexes) {
    if (excerpt.isFull) break;
    excerpt.add(excerpt.cellsOf(index));
    left--;
  }
  excerpt.leaveOut(left + missing);
  if (mayLackMore) excerpt.leaveOutRest();
  write(event, excerpt.text, excerpt.html);
}

/** The text of stretches of the page as the browser copies it, which it tells only of what is selected. */
function pageTexts(selection: Selection, stretches: readonly [Point, Point][], [start, end]: [Point, Point]): string[] {
  const [anchor, focus] = selection.direction === 'backward' ? [end, start] : [start, end];
  const texts = stretches.map(([from, to]) => {
    selection.setBaseAndExtent(...from, ...to);
    return selection.toString().replace(/^\n+|\n+$/g, '');
  });
  selection.setBaseAndExtent(...anchor, ...focus);
  return texts;
}

function pointBeside(node: Node, step: 0 | 1): Point {
  const parent = node.parentNode as ParentNode;
  return [parent, [...parent.childNodes].indexOf(node as ChildNode) + step];
}

/** @param isPassedOver Set where neither end of the selection is in the list, so that nothing shows its rows to be selected. */
function isSelectable({ frame, renderer }: FeatureContext<unknown>, isPassedOver: boolean): boolean {
  const [row] = renderer.rows.values();
  if (!frame.isVisible || !row) return false;
  if (!isPassedOver) return true;
  // In Firefox an element that takes the value from around it still has `auto`.
  const styles = [row.element, ...boxesAround(row.element)].map((box) => getComputedStyle(box));
  return styles.map((style) => style.userSelect ?? style.webkitUserSelect).find((value) => value !== 'auto') !== 'none';
}

function copyText(
  event: ClipboardEvent,
  sources: readonly Source[],
  selection: Selection,
  points: [Point, Point],
): void {
  const reached = sources.flatMap(({ context, config }) => {
    const [start, end] = [locate(context, points[0], true), locate(context, points[1], false)];
    if (start === 'after' || end === 'before' || !isSelectable(context, start === 'before' && end === 'after'))
      return [];
    const rows = isWholePage(windowOf(context.dom.root), points)
      ? new SelectedRows(context, 'before', 'after')
      : new SelectedRows(context, start, end);
    return rows.isPlain ? [] : [{ rows, excerpt: new Excerpt(context, config), outer: outerOf(context) }];
  });
  // A list inside a row of another is a part of that row.
  const lists = reached
    .filter(({ outer }) => !reached.some((other) => ancestorsOf(outer).includes(other.outer)))
    .sort((one, other) => (isBefore([one.outer, 0], other.outer) ? -1 : 1));
  const [first, last] = [lists[0], lists.at(-1)];
  if (!first || !last) return;
  for (const { rows, excerpt } of lists) rows.writeTo(excerpt);

  const [start, end] = points;
  const isIn = ([node]: Point, outer: Node): boolean => node === outer || ancestorsOf(node).includes(outer);
  if (isIn(start, first.outer) && isIn(end, first.outer)) return write(event, first.excerpt.text, first.excerpt.html);
  const edges = lists.flatMap(({ outer }) => [pointBeside(outer, 0), pointBeside(outer, 1)]);
  const bounds = [isIn(start, first.outer) ? edges[0] : start, ...edges, isIn(end, last.outer) ? edges.at(-1) : end];
  const stretches = [...lists, last].map(
    (_, position) => bounds.slice(position * 2, position * 2 + 2) as [Point, Point],
  );
  const texts = pageTexts(selection, stretches, points);
  write(
    event,
    texts
      .flatMap((text, position) => [text, lists[position]?.excerpt.text])
      .filter(Boolean)
      .join('\n'),
  );
}

function pointsIn(view: Window): [Point, Point] | undefined {
  return selectedPoints([...(pages.get(view)?.sources ?? [])].map(({ context }) => context.dom.root));
}

/** Chromium leaves the selection in a field that has lost the focus, and gives it as a range around that field. */
function isLeftInField(selection: Selection, [[node, start], [endNode, end]]: [Point, Point]): boolean {
  if (node !== endNode || end !== start + 1) return false;
  // A field in a component's shadow root cannot be seen, but a caret in it can.
  return (
    selection.type === 'Caret' || !!(node.childNodes[start] as Partial<Element> | undefined)?.matches?.(TEXT_FIELDS)
  );
}

/** @param isQuestion Set for `beforecopy`. With no text selected, Safari sends `copy` only if that is cancelled. */
function onCopy(event: ClipboardEvent, view: Window, isQuestion: boolean): void {
  const sources = [...(pages.get(view)?.sources ?? [])];
  const selection = view.getSelection();
  const focused = deepFocusIn(view.document);
  const isInField = focused?.matches(TEXT_FIELDS) || (focused as HTMLElement | null)?.isContentEditable;
  if (event.defaultPrevented || isInField || !selection) return;
  const points = pointsIn(view);
  const isCollapsed = !points || (points[0][0] === points[1][0] && points[0][1] === points[1][1]);
  const isLeftOver = !!points && isLeftInField(selection, points);
  if (!isCollapsed && !isLeftOver) return isQuestion ? undefined : copyText(event, sources, selection, points);
  // A selection inside a component's shadow root may look like none.
  const source = selection.type === 'Range' && !isLeftOver ? undefined : focusedSource(sources, focused);
  if (source && isQuestion) event.preventDefault();
  else if (source) copyItems(event, source);
}

/** Listens at the window, so that a handler of the page's own comes first and can take the event. */
export function joinClipboard<T>(context: FeatureContext<T>, config: CopyConfig): Cleanup {
  const view = windowOf(context.dom.root);
  const source = { context: context as FeatureContext<unknown>, config };
  const page = pages.get(view) ?? {
    sources: new Set(),
    cleanups: [
      listen(view, 'copy', (event) => onCopy(event, view, false)),
      listen(view, 'beforecopy' as 'copy', (event) => onCopy(event, view, true)),
      ...watchSelectAll(view, () => pointsIn(view)),
    ],
  };
  pages.set(view, page);
  page.sources.add(source);
  return () => {
    page.sources.delete(source);
    if (page.sources.size) return;
    for (const cleanup of page.cleanups) cleanup();
    pages.delete(view);
  };
}
