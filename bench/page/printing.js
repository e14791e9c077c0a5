// The runner does the printing, after `act`.
import { markupRow } from './rows/markup.js';

function plainMarkupOf({ items, columns, row }) {
  if (!columns) return items.map(markupRow(row)).join('');
  const cells = (tag, texts) => `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join('')}</tr>`;
  const header = cells(
    'th',
    columns.map(({ label }) => label),
  );
  const body = items.map((item) =>
    cells(
      'td',
      columns.map(({ key }) => item[key]),
    ),
  );
  return `<table><thead>${header}</thead><tbody>${body.join('')}</tbody></table>`;
}

/** Counts the rows that are there as the pages are made. */
function printSteps(scene, selector) {
  let count = 0;
  return {
    act: () => addEventListener('beforeprint', () => (count = document.querySelectorAll(selector).length)),
    findFault: () => (count === scene.count ? undefined : `has printed ${count} rows`),
  };
}

export const PRINT_ACTIONS = {
  print({ scene, mount }) {
    mount();
    return printSteps(scene, '.vlist-item');
  },

  printPlain({ scene }) {
    const plain = Object.assign(document.createElement('div'), { className: 'plain', innerHTML: plainMarkupOf(scene) });
    document.getElementById('view').replaceWith(plain);
    return printSteps(scene, '.row, tbody tr');
  },
};
