function ownField(value: unknown, name: string): unknown {
  if (value === null || value === undefined) return undefined;
  const fields = Object(value) as Record<string, unknown>;
  if (Object.hasOwn(fields, name)) return fields[name];
  // A getter of the item's class is data; what every object inherits, such as `constructor`, is not.
  if (name in fields) return name in Object.prototype || typeof fields[name] === 'function' ? undefined : fields[name];
  // The same letters can be composed in two ways, and editors and exports differ.
  if (!/[^ -~]/.test(name)) return undefined;
  const twin = Object.keys(fields).find((other) => other.normalize() === name.normalize());
  return twin && fields[twin];
}

/** Reads `a.b.c`, or the item itself for `.`. A field whose own name has dots wins over the path. */
export function readField(item: unknown, path: string): unknown {
  if (path === '.') return item;
  const whole = ownField(item, path);
  return whole !== undefined || !path.includes('.') ? whole : path.split('.').reduce(ownField, item);
}

/** A value as a reader should see it: nothing for null, and never `[object Object]`. */
export function displayText(value: unknown): string {
  if (Array.isArray(value)) return value.map(displayText).join(', ');
  const isPlain =
    typeof value === 'object' &&
    value &&
    (value.toString === Object.prototype.toString || typeof value.toString !== 'function');
  try {
    return isPlain ? JSON.stringify(value) : String(value ?? '');
  } catch {
    // It refers to itself.
    return '…';
  }
}
