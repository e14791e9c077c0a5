// Reads what is on screen from the page alone, without asking the subject.

const view = () => document.getElementById('view');

function* elementsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
  }
}

export function findScroller() {
  const scroller = [...elementsIn(view())].find(
    (element) =>
      element.scrollHeight > element.clientHeight * 2 && /auto|scroll/.test(getComputedStyle(element).overflowY),
  );
  if (!scroller) throw new Error('has no native scroller');
  return scroller;
}

export function findSidewaysScroller() {
  const scroller = [...elementsIn(view())].find(
    (element) =>
      element.clientHeight > view().clientHeight / 2 &&
      element.scrollWidth > element.clientWidth * 2 &&
      /auto|scroll/.test(getComputedStyle(element).overflowX),
  );
  if (!scroller) throw new Error('has no native scroller');
  return scroller;
}

/** The index of the column whose cell is at a point of the view, in a wide table. */
export function columnAt(x, y) {
  const { left, top } = view().getBoundingClientRect();
  return parseInt(document.elementFromPoint(left + x, top + y)?.textContent);
}

/**
 * The visible rows, in reading order, as `{ text, id, element, top, bottom, left }` with edges relative to the view.
 * A row is found by the text of its name. In a table that is the first column, and the header is left out.
 */
export function rowsOnScreen({ layout, height, columns, tree }) {
  const frame = view().getBoundingClientRect();
  const isTable = layout === 'table';
  const rows = [];
  const walker = document.createTreeWalker(view(), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data: text, parentElement } = walker.currentNode;
    const id = Number(/^Item (-?\d+)/.exec(text)?.[1]);
    const element = isTable ? parentElement : parentElement.closest('.row');
    if (parentElement.closest('[aria-live]')) continue;
    if (!element?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;

    const box = element.getBoundingClientRect();
    const left = box.left - frame.left;
    const isName = isTable ? text.trim() && text !== columns[0].label && left < columns[0].width / 2 : !isNaN(id);
    // A cell may be only as tall as its text, in the middle of its row.
    const size = isTable ? height : box.height;
    const top = box.top - frame.top + (box.height - size) / 2;
    const bottom = top + size;
    if (isName && box.width && bottom > 0 && top < frame.height)
      rows.push({ text, id, element, top, bottom, left: tree ? 0 : left });
  }
  return rows.sort((one, other) => Math.round(one.top - other.top) || one.left - other.left);
}
