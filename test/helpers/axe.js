import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';

export async function expectAccessible(element) {
  const { violations } = await globalThis.axe.run(element, { resultTypes: ['violations'] });
  const found = violations.map(({ id, nodes: [node] }) => `${id}: ${node.html.slice(0, 150)} ${node.failureSummary}`);
  expect(found.join('\n')).to.equal('');
}
