export type Padding = number | readonly [number, number] | readonly [number, number, number, number];

/** The padding as top, right, bottom and left. */
export function sidesOf(padding: Padding = 0): [number, number, number, number] {
  const [top = 0, right = top, bottom = top, left = right] = [padding].flat();
  return [top, right, bottom, left];
}
