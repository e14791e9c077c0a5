const CLASS_NAME = 'VListElement';
const LIFECYCLE = /Callback$|^(add|remove)EventListener$/;

/** The element observes these, but has no property of its own on which a comment could describe them. */
const GLOBAL_ATTRIBUTES = {
  lang: 'The language in which numbers and dates are written.',
  popover: 'Makes the list a popover, which opens under the field that `filter-from` names.',
  'aria-label': 'The accessible name of the list.',
  'aria-labelledby': 'The ids of the elements that name the list.',
  'aria-describedby': 'The ids of the elements that describe the list.',
  'aria-errormessage': 'The ids of the elements that say what is wrong with the value.',
  'aria-details': 'The ids of the elements that give details on the list.',
  'aria-invalid': 'Tells assistive technology that the value is wrong.',
  'aria-description': 'The accessible description of the list.',
};

/** A comment can name one event only, and cannot hold a type with a colon in it. */
function underBothNames(event) {
  const builderName = /Also sent as `(.+)`/.exec(event.description)?.[1];
  if (!builderName) return [event];
  const type = { text: `CustomEvent<VListEvents<T>['${builderName}']>` };
  const description = event.description.replace(`as \`${builderName}\``, `as \`${event.name}\``);
  return [
    { ...event, type },
    { name: builderName, type, description },
  ];
}

const wordsByAlias = new Map();

/** Spells out types such as `VListLayout`, so that an editor can offer the words. */
const literalUnions = {
  name: 'literal-unions',
  analyzePhase({ ts, node }) {
    if (ts.isTypeAliasDeclaration(node) && node.type.types?.every(ts.isLiteralTypeNode)) {
      wordsByAlias.set(node.name.text, node.type.getText());
    }
  },
  packageLinkPhase({ customElementsManifest: manifest }) {
    const [element] = manifest.modules[0].declarations;
    for (const { type } of [...element.members, ...element.attributes]) {
      if (wordsByAlias.has(type?.text)) type.text = wordsByAlias.get(type.text);
    }
  },
};

/** Leaves only what users meet: the element, with the properties that are declared apart from it. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const declarations = manifest.modules.flatMap((module) => module.declarations);
    const [element, properties] = [CLASS_NAME, 'ElementProperties'].map((wanted) =>
      declarations.find(({ name }) => name === wanted),
    );
    element.members.unshift(...properties.members);
    element.attributes = [
      ...properties.attributes,
      ...element.attributes.filter(({ name }) => name && !properties.attributes.some((each) => each.name === name)),
    ];
    const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
      privacy === 'public' && !isStatic && !name.startsWith('#') && !LIFECYCLE.test(name);
    element.members = element.members.filter(isPublic);
    element.events = element.events.filter(({ description }) => description).flatMap(underBothNames);
    element.attributes.push(...Object.entries(GLOBAL_ATTRIBUTES).map(([name, description]) => ({ name, description })));
    for (const attribute of element.attributes) attribute.type ??= { text: 'string' };
    for (const entry of [...element.members, ...element.attributes, ...element.events]) delete entry.inheritedFrom;
    Object.assign(element, { superclass: { name: 'LitElement', package: 'lit' }, customElement: true });
    const declaration = { name: CLASS_NAME, module: 'dist/element.js' };
    manifest.modules = [
      {
        kind: 'javascript-module',
        path: declaration.module,
        declarations: [element],
        exports: [
          { kind: 'js', name: CLASS_NAME, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ],
      },
    ];
  },
};

export default {
  globs: [
    'src/element/v-list-element.ts',
    'src/element/properties.ts',
    'src/contract/base-settings.ts',
    'src/features/selection/feature.ts',
  ],
  packagejson: false,
  quiet: true,
  plugins: [publicSurface, literalUnions],
};
