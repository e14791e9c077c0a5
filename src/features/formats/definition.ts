import type { FeatureDefinition } from '../../contract/definition.js';
import type { Host } from '../../contract/host.js';
import { object, type PropertiesOf } from '../../contract/settings.js';
import type { Formatter } from '../../values/patterns.js';
import type { ElementColumn, TableProperties } from '../table/definition.js';
import { templatesOf } from '../templates/definition.js';

const settings = {
  formats: object<Readonly<Record<string, (value: unknown, argument: string | undefined) => string>>>(),
};

export type FormatsProperties = PropertiesOf<typeof settings> & Pick<TableProperties, 'columns'>;

/** A bar inside a binding, or a column's attribute. */
const NAMES_A_FORMAT = /[{[][^\]}]*\||data-format/;

const definition = {
  name: 'formats',
  phase: 'content',
  settings,
  isNeeded: ({ element, lightDom }) =>
    templatesOf(element, lightDom).some(({ outerHTML }) => NAMES_A_FORMAT.test(outerHTML)) ||
    (Array.isArray(element.columns) && element.columns.some((column: ElementColumn<unknown>) => column.format)),
} satisfies FeatureDefinition<FormatsProperties>;

export default definition;

/** Formats for another feature. Where the markup did not show that they are needed, the text is empty until they come. */
export function formatterOf(host: Host): Formatter {
  return (...values) => {
    const { format } = host.services;
    if (!format) host.require(definition);
    return format ? format(...values) : '';
  };
}
