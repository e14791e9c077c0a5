import { VListElement } from '../auto.js';
import { EVENT_NAMES, secondNameOf } from '../element/events.js';
import type { StatusName } from './props.js';

export type Props = Record<string, unknown>;

export const STATUS_NAMES: StatusName[] = ['loading', 'empty', 'error', 'start', 'end', 'loadingMore'];

export const slotOf = (name: StatusName): string => (name === 'loadingMore' ? 'loading-more' : name);

/** The props that draw with the framework. */
export const DRAWER_NAMES = ['children', 'groupHeader', 'placeholder', 'detail'] as const;

/** Every property of the element that can be set. */
export const PROPERTY_NAMES = Object.entries(Object.getOwnPropertyDescriptors(VListElement.prototype)).flatMap(
  ([name, { set }]) => (set ? name : []),
);

/** The name of each event on the element, by the name of its handler: `item-click` by `onItemClick`. */
export const EVENTS = new Map(
  EVENT_NAMES.map((name) => {
    const type = secondNameOf(name);
    return [`on-${type}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), type];
  }),
);

const OWN_NAMES = [...PROPERTY_NAMES, ...DRAWER_NAMES, ...STATUS_NAMES, ...EVENTS.keys()];

/** The props that the framework writes on the tag itself, such as `class` and `aria-label`. */
export function attributesIn(props: Props): Props {
  const attributes = { ...props };
  for (const name in props) if (OWN_NAMES.includes(name)) delete attributes[name];
  return attributes;
}

/** The list needs an array that stays as it is. To copy a reactive one also subscribes to changes in place. */
export function copyOf<Value>(value: Value): Value {
  return Array.isArray(value) ? ([...value] as Value) : value;
}
