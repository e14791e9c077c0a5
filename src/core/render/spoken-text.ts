/** The text of a node that a screen reader would speak, leaving out that of `skipped`. */
export function spokenTextOf(node: Node, skipped?: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
  if (node === skipped) return '';
  // The node itself may be hidden only because it is not drawn.
  return [...node.childNodes]
    .filter((child) => !(child as Partial<Element>).matches?.('[aria-hidden=true],[hidden],script,style'))
    .map((child) => spokenTextOf(child, skipped))
    .join('');
}
