import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deflateSync, gzipSync } from 'node:zlib';
import { encode } from '../helpers/encode.js';
import { assertIncludes, assertItems, assertRefusal, read } from '../helpers/read-file.js';

const fileOf = (word) => `${word};n\r\n${word};1\r\n`;
const charset = (label) => ({ type: `text/csv; charset=${label}` });

/** @param told What the one warning must say, if there is to be one. */
async function assertReads(bytes, options, word, ...told) {
  const file = await read(bytes, options);
  assertItems(file, [{ [word]: word, n: '1' }]);
  assert.deepEqual(file.settings, told.length ? ['encoding'] : []);
  assertIncludes(file.warnings[0], ...told);
}

describe('the encoding of a file', () => {
  const WORD = 'Привет';
  const CYRILLIC = encode(fileOf(WORD), 'koi8-r');

  it('is that of its byte-order mark, before all else', async () => {
    for (const encoding of ['utf-8', 'utf-16le', 'utf-16be'])
      await assertReads(encode(`\ufeff${fileOf(WORD)}`, encoding), { encoding: 'big5', ...charset('gbk') }, WORD);
  });

  it('is else what encoding says, by any label', async () => {
    await assertReads(CYRILLIC, { encoding: ' KOI8 ', lang: 'ja', ...charset('gbk') }, WORD);
    await assertReads(fileOf('é'), { encoding: 'latin1' }, 'Ã©');
  });

  it("is else the server's charset", async () => {
    for (const label of ['koi8-r', '"KOI8-R"']) await assertReads(CYRILLIC, { lang: 'ja', ...charset(label) }, WORD);
    await assertReads(fileOf('\x1b$BF|K\\\x1b(B'), charset('iso-2022-jp'), '日本');
    await assertReads(fileOf('plain'), charset('iso-8859-1'), 'plain');
  });

  it('is else UTF-8, whatever the language', async () => {
    await assertReads(fileOf(WORD), { lang: 'ru' }, WORD);
    await assertReads(fileOf('a\ufffd'), charset('no-such'), 'a\ufffd');
  });

  for (const [lang, encoding, word] of [
    [undefined, 'windows-1252', 'Zoë’s €'],
    ['de-CH', 'windows-1252', 'Größe'],
    ['pt-BR', 'windows-1252', 'Descrição'],
    ['pl', 'windows-1250', 'Śląsk'],
    ['pl', 'iso-8859-2', 'Śląsk'],
    ['cs', 'windows-1250', 'Příliš'],
    ['sr-Latn', 'windows-1250', 'Čačak'],
    ['sr', 'windows-1251', 'Чачак'],
    ['uk', 'windows-1251', 'Київ'],
    ['el', 'windows-1253', 'Άλφα'],
    ['el', 'iso-8859-7', 'Άλφα'],
    ['tr', 'windows-1254', 'Işığı'],
    ['he', 'windows-1255', 'שלום'],
    ['ar', 'windows-1256', 'مرحبا'],
    ['lt', 'windows-1257', 'Šiaulių'],
    ['vi', 'windows-1258', 'Đông'],
    ['th', 'windows-874', 'สวัสดี'],
    ['ja', 'shift_jis', '予定表ソ'],
    ['ja', 'euc-jp', '東京都の名前'],
    ['ko', 'euc-kr', '서울'],
    ['zh', 'gbk', '北京市'],
    ['zh-TW', 'big5', '臺北市'],
  ]) {
    it(`is else ${encoding} for ${lang ?? 'no language'}, which is told`, () =>
      assertReads(encode(fileOf(word), encoding), { lang }, word, 'sheet', encoding));
  }

  it('may be UTF-16 with no mark, in any script', async () => {
    for (const word of ['name', WORD, '一上名前', '上'.repeat(40), 'नमस्ते दुनिया'])
      for (const encoding of ['utf-16le', 'utf-16be'])
        for (const options of [{}, charset(encoding), charset('utf-16')])
          await assertReads(encode(fileOf(word), encoding), options, word);
  });

  it('is not a charset that the file plainly does not have, which is told', async () => {
    for (const [encoding, label] of [
      ['utf-8', 'iso-8859-1'],
      ['utf-8', 'shift_jis'],
      ['utf-8', 'utf-16'],
      ['windows-1252', 'utf-8'],
      ['windows-1252', 'utf-16le'],
      ['utf-16le', 'utf-8'],
      ['utf-16be', 'utf-16le'],
    ])
      await assertReads(encode(fileOf('Zoë'), encoding), charset(label), 'Zoë', label, `read as ${encoding}`);
  });

  it('stays UTF-8 in spite of a stray byte, whose line is told', async () => {
    const file = await read(new Blob(['name\nZoë Café\na', Uint8Array.of(0x92)]));
    assertItems(file, [{ name: 'Zoë Café' }, { name: 'a\ufffd' }]);
    assertIncludes(file.warnings[0], 'line 3');
  });

  it('is told not to fit where encoding names the wrong one', async () => {
    assert.deepEqual((await read(CYRILLIC, { encoding: 'utf-8' })).settings[0], 'encoding');
  });

  it('is refused where encoding names none', async () => {
    for (const text of ['a,b', '\ufeffa,b'])
      assertRefusal(await read(text, { encoding: 'ansi' }), 'encoding', '"ansi"');
  });
});

describe('a file that is not text', () => {
  const bytesOf = (text) => Buffer.from(text, 'latin1');
  const LONG = Array.from({ length: 500 }, (_, row) => row ** 3).join();

  for (const [kind, bytes, cause] of [
    ['an old workbook', bytesOf('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0'), 'workbook'],
    ['a PDF', '%PDF-1.7\n1 0 obj\n', 'PDF'],
    ['a picture', bytesOf('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), 'image'],
    ['a packed file', gzipSync('a,b\n1,2'), 'gzip'],
    ['UTF-32', bytesOf('\xff\xfe\0\0a\0\0\0'), 'UTF-32'],
    ['bytes of no known kind', deflateSync(LONG), 'not text'],
    ['counted bytes', Uint8Array.from({ length: 256 }, (_, index) => index), 'not text'],
    ['zeros', new Uint8Array(100), 'not text'],
  ]) {
    it(`is refused with its cause and no guess at its encoding: ${kind}`, async () => {
      const file = await read(bytes, { type: 'text/csv' });
      assertRefusal(file, cause);
      assert.deepEqual(file.warnings, []);
    });
  }

  it('is not one with a few controls', async () => {
    assertItems(await read('a,b\r\n1,2\r\n\x1a'), [{ a: '1', b: '2' }]);
    assertItems(await read(`a,b\n1,2\n${'\0'.repeat(500)}`), [{ a: '1', b: '2' }]);
    assertItems(await read('a,b\nx\0,\x1b[1my\n'), [{ a: 'x\0', b: '\x1b[1my' }]);
    assertItems(await read('a\x01b\n1\x012', { delimiter: '\x01' }), [{ a: '1', b: '2' }]);
  });
});
