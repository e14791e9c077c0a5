// What these throw completes "… could not be read:".

/** Files that people pick in place of a text file, by their first bytes, each as a character. */
const SIGNATURES: [starts: string[], cause: string][] = [
  [['PK\x03\x04', 'PK\x05\x06'], 'not text, but a workbook or a ZIP archive. Save a workbook as CSV'],
  [['\xd0\xcf\x11\xe0'], 'not text, but a workbook or another Office file. Save a workbook as CSV'],
  [['%PDF-'], 'not text, but a PDF document'],
  [['{\\rtf'], 'not plain text, but an RTF document'],
  [['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a'], 'not text, but an image'],
  [['\x1f\x8b'], 'not text, but compressed with gzip. Unpack it, or serve it with Content-Encoding'],
  [['SQLite format 3\0', 'PAR1\x15', 'ARROW1\0'], 'not text, but the file of a database. Export it as CSV'],
  [['\xff\xfe\0\0', '\0\0\xfe\xff'], 'in UTF-32, which browsers do not read. Save it as UTF-8'],
];
/** The controls that text has no use for. Terminals use escape, and the four after it are separators. */
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x1a]/g;
const SEARCHED_LENGTH = 4096;

export function refuseKnownBinary(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const [, cause] = SIGNATURES.find(([starts]) => starts.some((start) => head.startsWith(start))) ?? [];
  if (cause) throw new Error(`it is ${cause}`);
}

/** A text may have one control throughout, as its separator or its padding, or a few strays. Other files have many. */
export function refuseControls(text: string): void {
  const head = text.slice(0, SEARCHED_LENGTH);
  const controls = head.match(CONTROL) ?? [];
  const share = controls.length / head.length;
  if (share > 0.4 || (share > 0.02 && new Set(controls).size > 2))
    throw new Error('it is not text. Save it as CSV or JSON');
}
