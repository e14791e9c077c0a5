import { type DOMStructure, setStyle } from './dom.js';

/**
 * Returns a scroll listener that keeps the sideways scroll range from shrinking while the list is scrolled sideways.
 * The range comes from its
 * longest line, and the browser would pull the view back when that row left. Rows keep their width all the while.
 */
export function holdOverhang({ viewport, content, items }: DOMStructure): () => void {
  let overhang = 0;
  return () => {
    const next = viewport.scrollLeft && viewport.scrollWidth - viewport.clientWidth;
    if (next === overhang) return;
    overhang = next;
    setStyle(content, {
      minWidth: next ? `calc(100% + ${next}px)` : '',
      paddingInlineEnd: `${next}px`,
      boxSizing: 'border-box',
    });
    items.style.setProperty('--vlist-overhang', `${next}px`);
  };
}
