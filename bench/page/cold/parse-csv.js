import Papa from 'papaparse';

/** Resolves with the rows and the names of their fields. */
export function parseCsv(url) {
  return new Promise((resolve, reject) =>
    Papa.parse(url, {
      download: true,
      header: true,
      skipEmptyLines: true,
      complete: ({ data, meta }) => resolve({ rows: data, fields: meta.fields }),
      error: reject,
    }),
  );
}
