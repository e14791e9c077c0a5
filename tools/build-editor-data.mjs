// Writes VS Code's custom data for HTML and CSS into dist, from the manifest.
import { readFileSync } from 'node:fs';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

// The generator offers each member of a union as a value, and would offer `ItemSize<T>`.
for (const attribute of manifest.modules[0].declarations[0].attributes) {
  attribute.type.text = attribute.type.text.match(/'[^']+'/g)?.join(' | ') ?? 'string';
}

generateVsCodeCustomElementData(manifest, { outdir: 'dist', hideMethodDocs: true, hideLogs: true });
