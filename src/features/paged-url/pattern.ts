import type { AdapterParams } from '../../contract/adapter.js';

/** A parameter whose value is at most what stood between its slots. */
const BLANK_PARAMETER = /^[^=]*=([ ,.:+]|%2[0C]|%3A)*$/i;

/** Braces around a name that `values` lacks stay as they are. */
function fillSlots(pattern: string, values: Record<string, string | number | undefined>): string {
  return pattern.replace(/\{(\w+)\}/g, (slot, name: string) =>
    name in values ? encodeURIComponent(values[name] ?? '') : slot,
  );
}

/** The URL of a page. Many servers refuse an empty sort, filter or id, so such a parameter is left out. */
export function fillPattern(pattern: string, params: AdapterParams, page0 = 0): string {
  const { offset, limit, cursor, sorts = [], filter } = params;
  const { key, direction } = sorts[0] ?? {};
  const sort = pattern.includes('{direction}')
    ? key
    : sorts.map(({ key, direction }) => (direction === 'desc' ? `-${key}` : key)).join();
  const optional = { sort, direction, filter, after: cursor };
  const empty = Object.fromEntries(Object.entries(optional).filter(([, value]) => !value));
  const isKept = (parameter: string): boolean => {
    const rest = fillSlots(parameter, empty);
    return rest === parameter || !BLANK_PARAMETER.test(rest);
  };
  return fillSlots(
    pattern.replace(/(?<=\?).*/, (query) => query.split('&').filter(isKept).join('&')),
    { ...optional, offset, limit, cursor, page0, page: page0 + 1 },
  );
}
