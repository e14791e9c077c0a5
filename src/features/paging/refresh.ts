import type { FeatureContext } from '../../builder/context.js';
import type { Answer, Loader } from './loader.js';
import type { Read } from './read.js';
import type { Seeker } from './seeker.js';

/** Rows from the middle of a source with no total cannot be counted to, so they are found by an item in view. */
function refreshAround<T>(
  context: FeatureContext<T>,
  loader: Loader<T>,
  seeker: Seeker<T>,
  onFailure: () => void,
): void {
  const { model, events } = context;
  const { start, end } = loader.range();
  const index = (start + end) >> 1;
  const id = model.source.isLoaded(index) ? model.ownId(model.source.get(index) as T) : undefined;
  const warn = (): void => events.warn('The rows were not read again: the item in the middle of the view is gone.');
  if (id === undefined) return warn();
  void seeker.toId(id, () => undefined, { onMissing: warn, onFailure });
}

/** Reads the rows around the view out of sight, and then puts them in the place of all that was loaded, in one change. */
export async function refresh<T>(context: FeatureContext<T>, loader: Loader<T>, seeker: Seeker<T>): Promise<void> {
  const { pages } = loader;
  const again = (): void => {
    loader.endSeek();
    void refresh(context, loader, seeker);
  };
  // The old rows would pass for new ones. The sign takes its room at the edge that the list does not begin at.
  const onFailure = (): void => loader.call.fail(context.place.follows ? 'start' : 'end', again);
  if (pages.isFromMiddle) return refreshAround(context, loader, seeker, onFailure);
  const { pageSize, knownTotal, appendedCount } = pages;
  const signal = loader.startRefresh();
  const draft = pages.draft();

  const nextRead = (): Read | undefined => {
    const { start, end } = loader.range();
    // The reader's item may have moved a little on the server.
    const margin = pageSize >> 1;
    if (draft.knownTotal !== undefined) return draft.missing({ start: start - margin, end: end + margin })[0];
    const needed = margin + (context.config.reverse ? pages.source.total - start : end + 1);
    return draft.source.total < needed ? draft.missing({ start: 0, end: Infinity })[0] : undefined;
  };

  try {
    const answers: Answer<T>[] = [];
    for (let read = nextRead(); read; read = nextRead()) {
      const page = await loader.ask(read, signal);
      if (signal.aborted) return;
      draft.accept(read, page);
      answers.push([read, page]);
    }
    // The answers may be older than the messages that have come meanwhile.
    const keptCount = context.place.follows ? pages.appendedCount - appendedCount : 0;
    loader.swapIn(answers, { total: knownTotal, keptCount });
  } catch (error) {
    if (signal.aborted) return;
    loader.stop();
    if (!pages.isBlank && !loader.isSeeking) onFailure();
    context.events.report(error, 'adapter.read');
  }
  context.update(loader.pump);
}
