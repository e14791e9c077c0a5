import { expect } from '@open-wc/testing';
import { PAGES } from '../../tools/demo/pages.mjs';

const SITE = new URL('/site/', location.href).href;
/** What scripts import or fetch, and what styles show. */
const REFERENCE = /(?:from |import |fetch\(|url\(|src: )['"]([^'"]+)['"]/g;

function referencesIn(text, url) {
  const inCode = (code) => [...code.matchAll(REFERENCE)].map((match) => match[1]);
  if (!url.endsWith('.html')) return inCode(text);
  const page = new DOMParser().parseFromString(text, 'text/html');
  const elements = [...page.querySelectorAll('[href], [src]')];
  return [
    ...elements.map((element) => element.getAttribute('href') ?? element.getAttribute('src')),
    ...inCode(page.querySelector('style')?.textContent ?? ''),
  ];
}

describe('the static build', () => {
  it('links only to files that it holds', async () => {
    const found = new Set([`${SITE}index.html`]);
    const broken = [];
    for (const url of found) {
      const isCode = /\.(html|css|js)$/.test(url) && !url.endsWith('/v-list.js');
      const response = url.startsWith(SITE) && (await fetch(url, { method: isCode ? 'GET' : 'HEAD' }));
      if (!response.ok) broken.push(url);
      if (!response.ok || !isCode) continue;
      for (const reference of referencesIn(await response.text(), url)) {
        // The credits link to other sites, and the test server adds a script of its own.
        if (/^(https:|#|\/__web-dev-server)/.test(reference)) continue;
        // In the static build chat-offline.js answers the chat's requests, and is looked for below.
        if (reference.startsWith('/api/messages')) continue;
        // Data is fetched relative to the page, not to the script.
        found.add(new URL(reference.replace('{page}', '1'), reference.startsWith('data/') ? SITE : url).href);
      }
    }
    expect(broken.join()).to.equal('');
    const expected = [
      ...PAGES.map(({ name }) => `${name}.html`),
      'chat-offline.js',
      'chat-room.js',
      'data/cities/1.json',
      'pictures/IT.svg',
    ];
    expect([...found]).to.include.members(expected.map((path) => SITE + path));
  });
});
