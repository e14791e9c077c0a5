export const LINE_END = /\r\n?|\n/;

/** The number of the line that holds a place in a text, from 1. */
export function lineAt(text: string, place: number): number {
  return text.slice(0, place).split(LINE_END).length;
}
