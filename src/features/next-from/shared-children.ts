import type { ItemId } from '../../core/data/model.js';
import { resolveUrl } from './adopt.js';

interface Signature {
  text: string;
  /** A link or a picture sets a child apart, where two comments may well have the same words. */
  isTelling: boolean;
}

const signatures = new WeakMap<Element, Signature>();

function signatureOf(child: Element): Signature {
  const known = signatures.get(child);
  if (known) return known;
  const words = child.textContent.trim().replace(/\s+/g, ' ');
  const urls = [child, ...child.querySelectorAll('a[href],img[src]')].flatMap((element) => {
    const url = element.getAttribute('href') ?? element.getAttribute('src');
    return url ? resolveUrl(url, element.baseURI) : [];
  });
  const isTelling = !!words && urls.some((url) => !url.startsWith('#'));
  const signature = { text: [child.localName, words, ...urls].join('\n'), isTelling };
  signatures.set(child, signature);
  return signature;
}

/**
 * The children of a page that the list does not have yet. Those with no id are known by what they show: where the page
 * begins as the list ends, where it has nothing else, and wherever they have both words and a link or a picture.
 */
export function newChildren(
  old: readonly Element[],
  page: readonly Element[],
  idOf: (child: Element) => ItemId | undefined,
): Element[] {
  const keyOf = (child: Element): string => {
    const id = idOf(child);
    return id === undefined ? signatureOf(child).text : `#${id}`;
  };
  const [oldKeys, keys] = [old.map(keyOf), page.map(keyOf)];
  const known = new Set(oldKeys);
  if (keys.every((key) => known.has(key))) return [];

  const endsWithFirst = (count: number): boolean =>
    keys.slice(0, count).every((key, index) => key === oldKeys[oldKeys.length - count + index]);
  let overlap = Math.min(keys.length, oldKeys.length);
  while (!endsWithFirst(overlap)) overlap--;
  return page.filter((child, index) => {
    const isCertain = idOf(child) !== undefined || signatureOf(child).isTelling;
    return index >= overlap && !(isCertain && known.has(keys[index] as string));
  });
}
