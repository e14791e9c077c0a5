import { displayText, readField } from './field.js';

export type TextOf<T> = (item: T) => string;

/** How far into nested fields an item's text is looked for. */
const DEPTH = 3;

export function fieldsIn(names: string): string[] {
  return names.split(',').flatMap((name) => name.trim() || []);
}

/** Each part is a line, so that no word runs from one into the next. */
export function textOfParts<T>(parts: readonly TextOf<T>[]): TextOf<T> {
  if (parts.length === 1) return parts[0] as TextOf<T>;
  return (item) => parts.reduce((text, read) => `${text}${text && '\n'}${read(item)}`, '');
}

export function textOfFields<T>(fields: readonly string[]): TextOf<T> {
  return textOfParts(fields.map((field) => (item) => displayText(readField(item, field))));
}

/** All the text and the numbers that a value holds. */
function wholeTextOf(value: unknown, depth = DEPTH): string {
  if (typeof value !== 'object' || !value) return /string|number|bigint/.test(typeof value) ? String(value) : '';
  if ('nodeType' in value && 'textContent' in value) {
    const { textContent } = value as Element;
    const pictures = [value, ...((value as Element).querySelectorAll?.('img') ?? [])] as HTMLImageElement[];
    return [textContent, ...pictures.flatMap(({ alt }) => alt || [])].join('\n');
  }
  return depth
    ? Object.values(value)
        .flatMap((inner) => wholeTextOf(inner, depth - 1) || [])
        .join('\n')
    : '';
}

/** The same for an item of nested data, without the field that holds its children. */
export function ownTextOf(item: unknown, childrenField: string | undefined): string {
  const holdsChildren = childrenField && typeof item === 'object' && item && childrenField in item;
  return wholeTextOf(holdsChildren ? { ...item, [childrenField]: undefined } : item);
}

/** Reads what `item.text` names. */
export function textReaderOf<T>(text: string | TextOf<T>): TextOf<T> {
  return typeof text === 'string' ? textOfFields(fieldsIn(text)) : (item) => displayText(text(item));
}
