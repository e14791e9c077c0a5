/** An item as a line of text: itself, or its `label`, `name`, `title` or `text`, or else its first text field. */
export function textOf(item: unknown): string {
  if (typeof item !== 'object' || !item) return String(item ?? '');
  if ('nodeType' in item && 'textContent' in item) return String(item.textContent);
  const fields = item as Record<string, unknown>;
  const named =
    fields.label ?? fields.name ?? fields.title ?? fields.text ?? fields.Label ?? fields.Name ?? fields.Title;
  const first = (): unknown =>
    Object.entries(fields).find(([name, value]) => name !== 'id' && typeof value === 'string')?.[1];
  return String(named ?? first() ?? fields.id ?? '');
}
