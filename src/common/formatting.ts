import type { Formatter } from '../values/patterns.js';

/** How a capability gets at the formats of its element. */
export interface Formatting {
  readonly shares: { find(name: 'format'): Formatter | undefined };
  callFor(name: string): void;
}

/** Where the markup did not show that formats are needed, the text is empty until their code has come. */
export function formatterOf(host: Formatting): Formatter {
  return (...values) => {
    const format = host.shares.find('format');
    if (!format) host.callFor('formats');
    return format ? format(...values) : '';
  };
}
