/** Each page's size and its texts, with where they lie, in CSS pixels from the top left corner. */
export async function readPdf(bytes) {
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const scale = 96 / 72;
    const view = page.getViewport({ scale });
    const { items } = await page.getTextContent();
    const texts = items
      .filter(({ str }) => str.trim())
      .map(({ str, transform, width, height }) => {
        const [x, y] = view.convertToViewportPoint(transform[4], transform[5]);
        return { text: str, x, y, width: width * scale, height: height * scale };
      });
    pages.push({ width: view.width, height: view.height, texts });
  }
  await pdf.destroy();
  return pages;
}
