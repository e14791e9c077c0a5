// Writes a field where `readField` finds it: along a path, and under the name as the item spells it.
import type { ItemModel } from '../core/data/model.js';
import { isNode } from '../core/render/fill.js';
import { loosen, readField } from './field.js';

/** The changes after which `readField` gives this value. */
export function changesFor(fields: unknown, path: string, value: unknown): object {
  const names = Object.keys(fields ?? {});
  const [head = '', ...rest] = names.includes(path) ? [path] : path.split('.');
  const name = names.includes(head) ? head : (names.find((each) => loosen(each) === loosen(head)) ?? head);
  if (!rest.length) return { [name]: value };
  const inner = readField(fields, name);
  const changes = changesFor(inner, rest.join('.'), value);
  return { [name]: Array.isArray(inner) ? Object.assign([...inner], changes) : { ...(inner as object), ...changes } };
}

/** An item with this value in a field. It is a copy, but for a child, whose data attribute is changed. */
export function withField<T>(model: ItemModel<T>, item: T, path: string, value: unknown): T {
  if (!isNode(item)) return model.edited(item, changesFor(item, path, value));
  const { dataset } = item as Node as HTMLElement;
  const [name = path] = Object.keys(changesFor(dataset, path, value));
  if (value === undefined || value === null) delete dataset[name];
  else dataset[name] = String(value);
  return item;
}
