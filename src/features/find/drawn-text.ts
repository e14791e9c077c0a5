import { withPlainLetters } from '../../values/fold.js';
import { lastWhere } from '../../common/numbers.js';
import { readChildren } from '../text/read-content.js';
import { type Layout, TextWriter } from '../text/text-writer.js';
import type { Phrase } from './phrase.js';

/** A text node, and where its plain letters start in the whole text. */
interface Piece {
  node: Text;
  start: number;
  /** For each plain letter, the offset of the node's letter that it comes from. Unset where the two are the same. */
  origins: number[] | undefined;
}

function originsOf(text: string): number[] {
  const origins: number[] = [];
  let offset = 0;
  for (const letter of text) {
    for (let left = withPlainLetters(letter).length; left; left--) origins.push(offset);
    offset += letter.length;
  }
  return origins;
}

/** The text of an element that is drawn, in plain letters, and the way back from there to its nodes. */
export class DrawnText extends TextWriter {
  readonly #pieces: Piece[] = [];

  constructor(element: HTMLElement, layout: Layout | undefined) {
    super(layout);
    readChildren(element, this);
  }

  override markup(text: string, node?: Text): void {
    const plain = withPlainLetters(text);
    if (!node || !plain || !this.isReading) return;
    this.data(plain);
    const origins = plain === text ? undefined : originsOf(text);
    this.#pieces.push({ node, start: this.text.length - plain.length, origins });
  }

  /** Tells `visit` where each match starts and ends. The white space around the text is not a part of it. */
  visitMatches(phrase: Phrase, visit: (start: number, end: number) => void): void {
    const trimmed = this.text.trimStart();
    const lead = this.text.length - trimmed.length;
    phrase.countIn(trimmed.trimEnd(), (start, end) => visit(start + lead, end + lead));
  }

  /** Sets a range to whole letters of the nodes, each with its accents. */
  select(range: Range, start: number, end: number): void {
    const [first, last] = [this.#pieceAt(start), this.#pieceAt(end - 1)];
    const from = start - first.start;
    let to = end - last.start;
    // One letter may be several plain ones, as ß is.
    while (last.origins && to < last.origins.length && last.origins[to] === last.origins[to - 1]) to++;
    const offsetIn = ({ node, origins }: Piece, offset: number): number =>
      Math.min(origins ? (origins[offset] ?? Infinity) : offset, node.length);
    range.setStart(first.node, offsetIn(first, from));
    range.setEnd(last.node, offsetIn(last, to));
  }

  #pieceAt(offset: number): Piece {
    const pieces = this.#pieces;
    return pieces[lastWhere(pieces.length, (each) => (pieces[each] as Piece).start <= offset)] as Piece;
  }
}
