// Writes rows of cells for a spreadsheet.
import { escapeHtml } from '../../core/render/fill.js';

/** Spreadsheets skip white space before the sign, and some take its full-width form. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Has nothing that could call or refer to anything. The group marks are those of any language. */
const NEGATIVE_NUMBER = /^-\p{Sc}?[.,]?\d+(?:[.,'’ \u00a0\u202f]\d+)*(?:e[-+]?\d+)?[ \u00a0\u202f]?[%\p{Sc}]?$/iu;
/** Swedish, Hebrew and others start a negative number with a true minus or a mark of direction, which a spreadsheet may take for text. */
const OTHER_MINUS = /^[\u200e\u200f\u061c]*[-\u2212]/;
/** With more digits, or with spaces, it is a telephone number, which would lose its sign. */
const SIGNED_NUMBER = /^\+\p{Sc}?\d{1,6}(?:[.,]\d+)*%?$/u;
/** A postal code or an account, of which a number would lose the first zeros or all digits after the fifteenth. */
const CODE = /^(0\d+|\d{16,})$/;
/** How Excel and LibreOffice are told that a cell is text. */
const TEXT_FORMAT = String.raw`style="mso-number-format:'\@'" sdnum="1033;0;@"`;

/** Puts an apostrophe before what a spreadsheet would run as a formula, and gives a negative number the sign that it reads. */
export function asText(cell: string): string {
  const signed = cell.replace(OTHER_MINUS, '-');
  if (NEGATIVE_NUMBER.test(signed)) return signed;
  const isSafe = !FORMULA.test(cell) || cell === '-' || SIGNED_NUMBER.test(cell);
  return isSafe ? cell : `'${cell}`;
}

/** One line of CSV, or with a tab of TSV. */
export function toLine(cells: readonly string[], delimiter: string): string {
  // A file may be opened with another separator than its own, which must not start a cell in the middle of ours.
  const special = delimiter === '\t' ? /["\r\n\t]/ : /["\r\n\t,;]/;
  const written = cells.map((cell) => {
    const text = asText(cell);
    return special.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  // An empty line would be no row at all.
  return written.join(delimiter) || '""';
}

function toHtmlCell(cell: string): string {
  if (CODE.test(cell)) return `<td ${TEXT_FORMAT}>${cell}</td>`;
  // Without this style Excel starts a new row at each break.
  const markup = escapeHtml(asText(cell)).replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
  return /^ | $| {2}|\t/.test(cell) ? `<td style="white-space:pre-wrap">${markup}</td>` : `<td>${markup}</td>`;
}

export function toHtmlTable(rows: readonly (readonly string[])[]): string {
  const markup = rows.map((cells) => `<tr>${cells.map(toHtmlCell).join('')}</tr>`);
  return `<meta charset="utf-8"><table>${markup.join('')}</table>`;
}
