// Writes dist/types: the tag's props, generated from the manifest, and the files that give them to each framework.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { generateJsxTypes } from 'custom-element-jsx-integration';

const FOLDER = 'dist/types';
const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const [element] = manifest.modules[0].declarations;

// The generator lists a property that has an attribute under the attribute's name only, and read-only ones too.
element.members = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
element.attributes = element.attributes
  .filter(({ fieldName }) => fieldName)
  .flatMap((attribute) => [...new Set([attribute.name, attribute.fieldName])].map((name) => ({ ...attribute, name })));
// Frameworks bind the hyphenated names, and the generator puts `CustomEvent<>` round a type by itself.
element.events = element.events
  .filter(({ name }) => name.includes('-'))
  .map((event) => ({ ...event, type: { text: /^CustomEvent<(.+)>$/.exec(event.type.text)[1] } }));

generateJsxTypes(manifest, { outdir: FOLDER, fileName: 'props.d.ts', globalTypePath: '../class.js', hideLogs: true });

// The rest of its output is a short list of HTML attributes, where each framework has a whole one of its own.
const props = /^export type VListElementProps = (\{$.*?^\};)$/ms.exec(readFileSync(`${FOLDER}/props.d.ts`, 'utf8'))[1];
writeFileSync(
  `${FOLDER}/props.d.ts`,
  `import type { VListElement } from '../class.js';
import type { VListEvents } from '../index.js';

export type VListElementProps<T> = ${props.replaceAll('VListElement[', 'VListElement<T>[')}
`,
);
writeFileSync(`${FOLDER}/empty.js`, 'export {};\n');
cpSync('tools/typings', FOLDER, { recursive: true });
