import { transform } from 'esbuild';
import ts from 'typescript';
import { internalNames } from './internal-names.mjs';
import { PLAIN_FIELDS } from './plain-fields.mjs';

/** In the order of their frequency in minified code, since the common ones compress best. */
const LETTERS = [...'etisrnoahlcdufpmgbwvyxk'];
const RARE_LETTERS = [...'zjqSMIOCELRPDTAFHNBGVWKUJYXZQ_'];

/** No minifier gives this name, so that a finished script can use it for `undefined`. */
export const SPARE_NAME = '$';

const pairsOf = (letters) =>
  letters
    .flatMap((first, one) => letters.map((last, other) => ({ name: first + last, rank: one + other })))
    .sort((one, other) => one.rank - other.rank)
    .map(({ name }) => name);

const ALL_LETTERS = [...LETTERS, ...RARE_LETTERS];
const VARIABLE_NAMES = [...ALL_LETTERS, ...pairsOf(ALL_LETTERS)];

/** Names for the minifier to give to variables. Its own pairs begin with a rare letter as often as with a common one. */
export const variableNames = { get: (place) => VARIABLE_NAMES[place] };

const countPrivateNames = ({ members }) =>
  new Set(members.flatMap(({ name }) => (name && ts.isPrivateIdentifier(name) ? name.text : []))).size;

/**
 * A Rollup plugin that shortens internal property names, which no user's minifier can do safely. Each class uses the
 * single letters anew: for its private members, and then for those that no other type has.
 */
export function shortNames(entryPaths) {
  let options;
  return {
    name: 'short-names',
    buildStart() {
      const { internal, kept, classOf } = internalNames(entryPaths);
      const pairs = pairsOf(LETTERS).filter((name) => !kept.has(name));
      const lettersLeft = new Map();
      const shortNameOf = (name) => {
        const owner = classOf(name);
        if (owner && !lettersLeft.has(owner)) lettersLeft.set(owner, LETTERS.slice(countPrivateNames(owner)));
        return lettersLeft.get(owner)?.shift() ?? pairs.shift();
      };
      const mangleCache = Object.fromEntries([
        ...PLAIN_FIELDS.map((name, place) => [name, LETTERS[place]]),
        ...internal.map((name) => [name, shortNameOf(name)]),
      ]);
      options = { mangleProps: new RegExp(`^(${Object.keys(mangleCache).join('|')})$`), mangleCache, sourcemap: true };
    },
    renderChunk: (code) => transform(code, options),
  };
}
