/** JSON starts with an ASCII character, so UTF-16 shows in where its zero byte lies even with no byte-order mark. */
function sniffUtf16([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** The text of a file, by what its bytes show. Servers often name a charset that the file does not have. */
export function decode(bytes: Uint8Array, contentType: string | null): string {
  try {
    return new TextDecoder(sniffUtf16(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1];
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
    const encoding =
      sniffUtf16(bytes) ?? (hasMark ? 'utf-8' : declared && !/^utf/i.test(declared) ? declared : undefined);
    try {
      if (encoding) return new TextDecoder(encoding).decode(bytes);
    } catch {
      // The server named a charset that does not exist.
    }
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
