/** Whether a child of a row host is something that a list drew: a row, a group's header, or their parent in WebKit. */
export function isRow(node: Node): boolean {
  return (node as Element).slot === 'rows';
}

/** Whether a child that the page's author wrote can be an item. */
export function isItem(node: Node): boolean {
  return node.nodeType === Node.ELEMENT_NODE && !(node as Element).matches('template,script,style,[slot]');
}
