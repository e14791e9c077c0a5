/** Large figures lose their decimals, which would be noise. */
export const formatNumber = (value) => value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2);

/** Safe as text in both Markdown and SVG. */
export const escapeMarkup = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A Markdown table whose columns line up in a terminal too. The first row is the header. */
export function markdownTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}
