/** JSON and most CSV start with a Latin character, so UTF-16 shows in where its zero byte lies even with no byte-order mark. */
function sniffUtf16([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Whether text read as UTF-8 has more good characters beyond ASCII than faults. Other encodings give almost none. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes('\ufffd')) return true;
  let lead = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) lead += character === '\ufffd' ? -1 : 1;
  return lead > 0;
}

/** The text of a file, by what its bytes show. Servers often name a charset that the file does not have. */
export function decode(bytes: Uint8Array, contentType: string): string {
  const utf16 = sniffUtf16(bytes);
  const text = new TextDecoder(utf16).decode(bytes);
  if (utf16 || (bytes[0] === 0xef && bytes[1] === 0xbb) || isMostlyUtf8(text)) return text;
  const declared = /charset="?(?!utf)(\w[\w-]*)/i.exec(contentType)?.[1];
  try {
    // A valid file may hold the replacement character itself.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return legacyDecoder(declared).decode(bytes);
  }
}

function legacyDecoder(charset = 'windows-1252'): TextDecoder {
  try {
    return new TextDecoder(charset);
  } catch {
    // The server named a charset that does not exist.
    return legacyDecoder();
  }
}
