const CLASS_NAME = 'VListElement';
const LIFECYCLE = /Callback$|^(add|remove)EventListener$/;

/** Leaves only what users meet: the element, with all that it inherits from our base classes. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const element = manifest.modules.flatMap((module) => module.declarations).find(({ name }) => name === CLASS_NAME);
    const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
      privacy === 'public' && !isStatic && !name.startsWith('#') && !LIFECYCLE.test(name);
    element.members = element.members.filter(isPublic);
    element.events = element.events.filter(({ description }) => description);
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
  globs: ['src/element/settings-element.ts', 'src/element/list-host.ts', 'src/element/v-list-element.ts'],
  packagejson: false,
  quiet: true,
  plugins: [publicSurface],
};
