const tables = new Map();

/** The bytes of each character, found by decoding every byte and every pair. */
function tableOf(encoding) {
  if (tables.has(encoding)) return tables.get(encoding);
  const table = new Map();
  const learn = (...bytes) => {
    // Node 20 takes windows-1252 for Latin-1, unless it decodes a stream.
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (character.length === 1 && character !== '\ufffd' && !table.has(character)) table.set(character, bytes);
  };
  const decoder = new TextDecoder(encoding);
  for (let byte = 0; byte < 256; byte++) learn(byte);
  if (!/^(windows|iso|koi)/.test(encoding))
    for (let lead = 0x81; lead < 255; lead++) for (let trail = 0x40; trail < 255; trail++) learn(lead, trail);
  tables.set(encoding, table);
  return table;
}

/** The bytes of a text in any encoding that `TextDecoder` reads. */
export function encode(text, encoding) {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++)
      view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const table = tableOf(encoding);
  const bytesOf = (character) => {
    if (!table.has(character)) throw new Error(`${encoding} has no ${character}`);
    return table.get(character);
  };
  return Uint8Array.from([...text].flatMap(bytesOf));
}
