import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isPagedUrl } from '../../src/reading/url-slots.ts';
import { readUrl, records } from '../helpers/paged-source.js';

const facets = { kind: ['oak & elm', '$&'], 'Tree height': ['5'], 'tags[]': ['"old"'], 'R&D %': ['é'] };

describe('{facet:name}', () => {
  for (const [src, url] of [
    ['/t?kind={facet:kind}&none={facet:none}&x=1', '/t?kind=oak%20%26%20elm&kind=%24%26&x=1'],
    ['/t?h=gte.{facet:Tree height}&h=lte.{facet:most}', '/t?h=gte.5'],
    ['/t?h=%7Bfacet%3ATree%20height%7D&r={facet:R&D %}', '/t?h=5&r=%C3%A9'],
    ['/t?a={facet:tags}&b={facet:tags[]}&c={facet:constructor}', '/t?a=%22old%22&b=%22old%22'],
    ['/t?range={facet:least},{facet:Tree height}', '/t?range=,5'],
    ['/t/{facet:kind}', '/t/oak%20%26%20elm,%24%26'],
  ]) {
    it(`fills ${src}`, async () => {
      assert.ok(isPagedUrl(src));
      assert.deepEqual((await readUrl(src, () => records(3), { facets })).urls, [url]);
    });
  }

  it('gives JSON an array or a text', async () => {
    let variables;
    const src = '/t?variables={"kinds":["{facet:kind}"],"none":["{facet:none}"],"tag":"{facet:tags}"}';
    await readUrl(src, (query) => ((variables = JSON.parse(query.variables)), records(3)), { facets });
    assert.deepEqual(variables, { kinds: facets.kind, none: [], tag: '"old"' });
  });

  it('is on every page, also where the links leave it out', async () => {
    const answer = ({ token }) => ({ items: records(50, token ? 51 : 1), next: token ? null : '/t?x=1&token=a' });
    const { urls } = await readUrl('/t?x=1&kind={facet:kind}', answer, { facets, followLinks: true });
    assert.deepEqual(
      urls.map((url) => new URL(url, 'https://trees.test').searchParams.getAll('kind')),
      [facets.kind, facets.kind],
    );
  });
});
