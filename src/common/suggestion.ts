/** The end of a message, which names the one of `names` that is most like `wrong`. */
export function suggestion(wrong: string, names: readonly string[]): string {
  /** A letter counts if `wrong` has it, and again if the next letter follows it there too. */
  const likeness = (name: string): number =>
    [...name.toLowerCase()]
      .flatMap((letter, position, all) => [letter, letter + all[position + 1]])
      .filter((piece) => wrong.toLowerCase().includes(piece)).length /
    (name.length + wrong.length);
  const [nearest] = [...names].sort((one, other) => likeness(other) - likeness(one));
  return nearest ? ` Did you mean "${nearest}"?` : '';
}
