// The `URL` class and many editors percent-encode braces, so a slot is known in both forms.
const PAGING_SLOT = /(\{|%7B)(offset|limit|page0?|cursor|after|around|filter)(\}|%7D)/i;
const SLOT =
  /(?:\{|%7B)(offset|limit|page0?|cursor|after|around|filter|direction|sort(?:(?::|%3A)(?:asc|desc))?)(?:\}|%7D)/gi;
const FACET_SLOT = /(?:\{|%7B)facet(?::|%3A)(.+?)(?:\}|%7D)/gi;

/** A name may have a percent sign of its own. */
/** Text that is no valid encoding stays as it is. */
export function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function isPagedUrl(url: string): boolean {
  return PAGING_SLOT.test(url) || url.search(FACET_SLOT) >= 0;
}

export function withPlainSlots(url = ''): string {
  return url
    .replace(SLOT, (_, name: string) => `{${decodeURIComponent(name)}}`)
    .replace(FACET_SLOT, (_, name: string) => `{facet:${decoded(name)}}`);
}

/** Whether the URL tells the server what to sort by. */
export function hasSortSlot(url: string | undefined): boolean {
  return /\{sort(:asc|:desc)?\}/.test(withPlainSlots(url));
}
