// The runner imports this once the rows are painted, so that it costs the load nothing.
import { coverageFault, orderFault, placeFault } from '../faults.js';
import { settle } from '../frames.js';
import { rowsOnScreen } from '../screen.js';
import { SHAPES } from '../shapes.js';

/** When the last of the rows on screen was painted, in milliseconds from the navigation. Throws if they are wrong. */
export async function timeOfRows(paints) {
  await settle();
  const rows = rowsOnScreen(SHAPES.fixed);
  const fault = coverageFault(rows, SHAPES.fixed) ?? orderFault(rows, SHAPES.fixed) ?? placeFault(rows, 0);
  if (fault) throw new Error(fault);
  const times = rows.map(({ element }) => paints.find((paint) => paint.element === element)?.renderTime);
  if (!times.every(Boolean)) throw new Error('shows rows whose paint the browser did not report');
  return Math.max(...times);
}
