import { executeServerCommand } from '@web/test-runner-commands';

/** Prints the page to a PDF, and reads that back: each page with its `texts` and their places, and all of it as `text`. */
export async function print(options = {}) {
  const pages = await executeServerCommand('print', options);
  return pages.map((page) => {
    const texts = page.texts.toSorted((one, other) =>
      Math.abs(one.y - other.y) > 4 ? one.y - other.y : one.x - other.x,
    );
    return { ...page, texts, text: texts.map(({ text }) => text).join(' ') };
  });
}

/** The numbers that follow a word on some pages, in the order in which they are read. */
export function numbersAfter(word, pages) {
  const pattern = new RegExp(`${word} ?(\\d+)`, 'g');
  return pages.flatMap(({ text }) => [...text.matchAll(pattern)].map(([, number]) => Number(number)));
}

export const upTo = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);

/** Calls `look` where a script's `print()` would have the pages made: with no microtask since `beforeprint`. */
export function whilePrinting(look, view = window) {
  view.dispatchEvent(new Event('beforeprint'));
  try {
    return look();
  } finally {
    view.dispatchEvent(new Event('afterprint'));
  }
}
