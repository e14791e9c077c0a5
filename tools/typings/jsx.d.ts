import type { ItemId, VListItem } from '../index.js';
import type { VListElementProps } from './props.js';

type Pixels = `${number}` | `${number}px`;

/** What the setters take beyond what the getters give. */
interface Also {
  items: string;
  columns: `[${string}`;
  padding: string;
  selected: readonly ItemId[];
  value: readonly ItemId[];
}

type Given<Name, Value> =
  Value | (number extends Value ? Pixels : never) | (Name extends keyof Also ? Also[Name] : never) | null | undefined;

/** A name with a hyphen is set as an attribute, which would turn a function into text. */
type Settable<Name, Value> = Name extends `on${string}`
  ? Value
  : Name extends `${string}-${string}`
    ? Extract<Value, string | number | boolean>
    : Value;

/** The attributes, properties and event handlers of `<v-list>`, without those that every element has. */
export type VListProps<T = VListItem> = {
  [Name in keyof VListElementProps<T>]?: Given<Name, Settable<Name, VListElementProps<T>[Name]>>;
};

/** The item of a tag that cannot take a type argument. Callbacks may then declare the item's type themselves. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyItem = any;
