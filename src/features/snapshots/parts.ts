import type { FeatureContext } from '../../builder/context.js';
import type { SnapshotPart } from '../../builder/extensions.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';

/** A part that throws costs only itself. */
function forEachPart<T>({ points, events }: FeatureContext<T>, use: (part: SnapshotPart) => void): void {
  for (const { part } of points.snapshot.all) {
    try {
      if (part) use(part);
    } catch (error) {
      events.report(error, 'snapshot');
    }
  }
}

export function saveParts<T>(context: FeatureContext<T>): ScrollSnapshot['parts'] {
  const entries: [string, unknown][] = [];
  forEachPart(context, (part) => {
    const saved = part.save();
    if (saved !== undefined) entries.push([part.name, saved]);
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

export function restoreParts<T>(context: FeatureContext<T>, { parts }: ScrollSnapshot): void {
  forEachPart(context, (part) => {
    if (parts && Object.hasOwn(parts, part.name)) part.restore(parts[part.name]);
  });
}
