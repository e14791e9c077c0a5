import { minify as terser } from 'terser';
import { remembered } from './remembered.mjs';
import { variableNames } from './short-names.mjs';

/** The first names are left to local variables. A function that reads one from outside must name its own unlike others. */
const LOCAL_NAMES = 8;

/** @param props The new name of each variable at the top level, by `$` and its old one. The minifier adds the rest. */
const renamed = (code, props) =>
  terser(code, {
    ecma: 2022,
    module: true,
    compress: false,
    nameCache: { vars: { props } },
    mangle: { nth_identifier: variableNames },
    format: { comments: '/@license/' },
    sourceMap: { asObject: true },
  });

async function withFrequentNames(code, topNames) {
  const marked = await renamed(code, Object.fromEntries(topNames.map((name) => [`$${name}`, `TOP_${name}_END`])));
  const counts = new Map(topNames.map((name) => [name, marked.code.split(`TOP_${name}_END`).length]));
  let place = LOCAL_NAMES;
  const nextName = () => {
    const name = variableNames.get(place++);
    return /^(do|if|in|of|as)$/.test(name) ? nextName() : name;
  };
  const byUse = topNames.toSorted((one, other) => counts.get(other) - counts.get(one));
  return renamed(code, Object.fromEntries(byUse.map((name) => [`$${name}`, nextName()])));
}

/** A Rollup plugin, for after the minifier, which names variables in the order of their declarations and not of their use. */
export const frequentNames = {
  name: 'frequent-names',
  renderChunk(code) {
    const declared = this.parse(code).body.flatMap((node) => node.declarations ?? node);
    const topNames = declared.flatMap(({ id }) => id?.name ?? []);
    return remembered([code], () => withFrequentNames(code, topNames));
  },
};
