/** Fills the slots of some words, such as `{count}`. One that has no value stays as it is written. */
export function fillWords(words: string, values: Record<string, string | number>): string {
  return words.replace(/\{(\w+)\}/g, (slot, name: string) => `${Object.hasOwn(values, name) ? values[name] : slot}`);
}
