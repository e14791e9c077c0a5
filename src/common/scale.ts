/** How many of the window's pixels one of a box's own is, under a transform or a zoom. */
export function scaleOf(box: HTMLElement): number {
  return box.getBoundingClientRect().width / box.offsetWidth || 1;
}
