// Writes docs/element.md from the manifest.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const TARGET = 'docs/element.md';
const [element] = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations;

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
const described = (entries) =>
  table(
    ['Name', 'Meaning'],
    entries.map(({ name, description }) => [code(name), description]),
  );

const fields = element.members.filter(({ kind }) => kind === 'field');
const attributeRow = ({ name, fieldName, description, default: initial }) => {
  const field = fields.find((each) => each.name === fieldName);
  const choices = field?.type?.text.match(/'\w+'/g)?.map((choice) => code(choice.slice(1, -1)));
  const values = choices?.length > 1 ? ` Values: ${choices.join(', ')}.` : '';
  return [
    code(name),
    code((initial ?? field?.default)?.replaceAll("'", '')),
    (description ?? field?.description) + values,
  ];
};
const propertyRows = fields
  .filter(({ name }) => !element.attributes.some(({ fieldName }) => fieldName === name))
  .map(({ name, readonly, description }) => [code(name) + (readonly ? ' (read-only)' : ''), description]);
const methodRows = element.members
  .filter(({ kind }) => kind === 'method')
  .map(({ name, parameters = [], description }) => [
    code(`${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`),
    description,
  ]);

const page = `<!-- Made from custom-elements.json by \`npm run manifest\`. Edit the comments in src/element/ instead. -->

# The element

${element.description} Any attribute or property can change at any time, and the place, selection, focus and loaded pages are kept. After \`await list.updateComplete\` the rows are there. Removing the element releases everything; putting it back resumes where it was.

## Attributes

Each is also a property in camel case, which takes the attribute's syntax too; \`null\` resets it. A bad value falls back to the default and is reported by an \`error\` event.

${table(['Attribute', 'Default', 'Meaning'], element.attributes.map(attributeRow))}

## Other properties

${table(['Property', 'Meaning'], propertyRows)}

## Methods

Each can be called at any time, also before the element is connected.

${table(['Method', 'Does'], methodRows)}

## Events

The payload is in \`detail\`. Events bubble and cross shadow roots unless noted.

${described(element.events.filter(({ name }) => /-|^input$|^change$/.test(name)))}

## Slots

Each is also a custom state, as in \`v-list:state(empty)\`.

${described(element.slots)}

## Parts

${described(element.cssParts)}

## CSS properties

${described(element.cssProperties)}
`;

writeFileSync(TARGET, await format(page, { ...(await resolveConfig(TARGET)), filepath: TARGET }));
