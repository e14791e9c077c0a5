type SelectionRoot = (Document | ShadowRoot) & { getSelection?(): Selection | null };

export function focusedIn(host: HTMLElement): Element | null {
  return (host.getRootNode() as SelectionRoot).activeElement ?? null;
}

/** The nodes, in the tree of `host`, at which the text selection starts and ends. */
export function selectionEndsIn(host: HTMLElement): (Node | null)[] {
  const root = host.getRootNode() as SelectionRoot;
  const selection = root.getSelection?.() ?? host.ownerDocument.getSelection();
  if (selection?.type !== 'Range') return [];
  // Safari shows a selection inside a shadow root only to those who name that root.
  const range = 'host' in root && !root.getSelection && selection.getComposedRanges?.({ shadowRoots: [root] })[0];
  return range ? [range.startContainer, range.endContainer] : [selection.anchorNode, selection.focusNode];
}
