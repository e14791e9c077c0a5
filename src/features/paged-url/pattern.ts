import type { AdapterParams } from '../../contract/adapter.js';

/** What a URL is filled from. */
export type PageRequest = Omit<AdapterParams, 'signal'>;

type SlotValues = Record<string, string | number | undefined>;

const SLOT = /\{([\w:]+)\}/g;
const FACET_SLOT = /\{facet:([^{}]+)\}/g;
/** In JSON, a facet's slot that is the only entry of an array. */
const FACET_ARRAY = /(?:\[|%5B)(?:"|%22)\{facet:([^{}]+)\}(?:"|%22)(?:\]|%5D)/gi;
/** A parameter whose value is at most what stood between its slots. */
const BLANK_PARAMETER = /^[^=]*=([ ,.:+]|%2[0C]|%3A)*$/i;
/** A parameter whose value is a JSON object, as the variables of GraphQL are. */
const JSON_PARAMETER = /^[^=]*=(\{|%7B)\s*("|%22)/i;

/** Half of a surrogate pair, as when a field cuts an emoji in two, has no UTF-8 and would throw. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function encodeInJson(text: string): string {
  return encode(JSON.stringify(decodeURIComponent(encode(text))).slice(1, -1));
}

/** Braces around a name that `values` lacks stay as they are. */
function fillSlots(text: string, values: SlotValues): string {
  const encodeValue = JSON_PARAMETER.test(text) ? encodeInJson : encode;
  return text.replace(SLOT, (slot, name: string) =>
    Object.hasOwn(values, name) ? encodeValue(`${values[name] ?? ''}`) : slot,
  );
}

/** The part of a URL before its query, and the parameters as they are written. */
function split(pattern: string): [path: string, parameters: string[]] {
  const start = pattern.indexOf('?');
  // The name of a facet may hold an ampersand.
  return start < 0 ? [pattern, []] : [pattern.slice(0, start), pattern.slice(start + 1).split(/(?<!\{facet:[^{}]*)&/)];
}

/** A slot may leave out the brackets after a control's name. */
function valuesOfFacet({ facets = {} }: PageRequest, name: string): string[] {
  return Object.entries(facets).find(([control]) => control === name || control === `${name}[]`)?.[1] ?? [];
}

export function hasFacetSlot(pattern: string, control: string): boolean {
  return [control, control.replace(/\[\]$/, '')].some((name) => pattern.includes(`{facet:${name}}`));
}

/** For a place that cannot be repeated, where the values of a facet stand between commas. */
function joinFacets(text: string, request: PageRequest, encodeValue = encode): string {
  return text.replace(FACET_SLOT, (_, name: string) => valuesOfFacet(request, name).map(encodeValue).join());
}

/** A parameter once for each value of its facets. If it has facets and none of its slots has a value, it is left out. */
function repeatForFacets(parameter: string, request: PageRequest, values: SlotValues): string[] {
  if (JSON_PARAMETER.test(parameter)) {
    const asArray = (_: string, name: string): string => encode(JSON.stringify(valuesOfFacet(request, name)));
    return [joinFacets(parameter.replace(FACET_ARRAY, asArray), request, encodeInJson)];
  }
  const slots = [...parameter.matchAll(FACET_SLOT)].map(([slot, name = '']) => ({
    slot,
    chosen: valuesOfFacet(request, name),
  }));
  const hasOtherValue = [...parameter.matchAll(SLOT)].some(([, name = '']) => values[name] !== undefined);
  if (slots.length && !hasOtherValue && !slots.some(({ chosen }) => chosen.length)) return [];
  let repeats = [parameter];
  for (const { slot, chosen } of slots)
    repeats = repeats.flatMap((text) =>
      (chosen.length ? chosen : ['']).map((value) => text.replace(slot, encode(value))),
    );
  return repeats;
}

export function nameOfParameter(parameter: string): string {
  return [...new URLSearchParams(parameter).keys()][0] ?? '';
}

/** The names of the parameters whose value has a slot that `slot` matches. */
export function parametersWith(pattern: string, slot: RegExp): string[] {
  const [, parameters] = split(pattern);
  return parameters.filter((parameter) => slot.test(parameter)).map(nameOfParameter);
}

function sortSlots(pattern: string, { sorts = [] }: PageRequest): SlotValues {
  const { key, direction } = sorts[0] ?? {};
  const signedKeys = sorts.map((sort) => (sort.direction === 'desc' ? `-${sort.key}` : sort.key));
  return {
    sort: pattern.includes('{direction}') ? key : signedKeys.join() || undefined,
    'sort:asc': direction === 'asc' ? key : undefined,
    'sort:desc': direction === 'desc' ? key : undefined,
    direction,
  };
}

/**
 * The URL of a page. Many servers refuse an empty sort, filter, facet, cursor or id, so such a parameter is left out. A cursor
 * that is given as empty text is sent.
 */
export function fillPattern(pattern: string, request: PageRequest, page0 = 0): string {
  const { offset, limit, cursor, around, filter } = request;
  const optional = {
    ...sortSlots(pattern, request),
    filter: filter || undefined,
    cursor,
    after: cursor || undefined,
    around,
  };
  const values = { ...optional, offset, limit, page0, page: page0 + 1 };
  const empty = Object.fromEntries(Object.entries(optional).filter(([, value]) => value === undefined));
  const isKept = (parameter: string): boolean => {
    const rest = fillSlots(parameter, empty);
    return rest === parameter || !BLANK_PARAMETER.test(rest);
  };
  const [path, parameters] = split(pattern);
  const query = parameters
    .filter(isKept)
    .flatMap((parameter) => repeatForFacets(parameter, request, values))
    .map((parameter) => fillSlots(parameter, values));
  return fillSlots(joinFacets(path, request), values) + (query.length ? `?${query.join('&')}` : '');
}
