/**
 * Stands for the page's entry in the session's history: it is the same after a reload or Back, and another after a link.
 * A browser that has no names for its entries gives the address.
 */
export function visitOf(page: Window): string {
  const { navigation } = page as { navigation?: { currentEntry?: { key: string } | null } };
  return navigation?.currentEntry?.key || page.location.href;
}
