/** The `URL` class and many editors percent-encode braces. */
export function isPagedUrl(url: string): boolean {
  return /(\{|%7B)(offset|limit|page0?|cursor|after|filter)(\}|%7D)/i.test(url);
}

export function withPlainSlots(url = ''): string {
  return url.replace(/(\{|%7B)(offset|limit|page0?|cursor|after|filter|sort|direction)(\}|%7D)/gi, '{$2}');
}
