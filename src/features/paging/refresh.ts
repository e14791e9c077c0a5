import type { FeatureContext } from '../../builder/context.js';
import type { Page } from './page.js';
import type { Loader } from './loader.js';
import { Pages, type Read } from './pages.js';

const unseen: Pages<unknown>['splice'] = (_, edit) => edit();

/** Reads the rows around the view out of sight, and then puts them in the place of all that was loaded, in one change. */
export async function refresh<T>(context: FeatureContext<T>, loader: Loader<T>): Promise<void> {
  const { pages } = loader;
  const { pageSize, knownTotal } = pages;
  loader.stop();
  const { signal } = (loader.refreshing = new AbortController());
  context.dom.viewport.ariaBusy = 'true';
  const draft = Object.assign(new Pages(context), { pageSize, splice: unseen });
  draft.reset(knownTotal);

  const nextRead = (): Read | undefined => {
    const { start, end } = loader.range();
    // The reader's item may have moved a little on the server.
    const margin = pageSize >> 1;
    if (draft.knownTotal !== undefined) return draft.missing({ start: start - margin, end: end + margin })[0];
    const needed = margin + (context.config.reverse ? pages.source.total - start : end + 1);
    return draft.source.total < needed ? draft.missing({ start: 0, end: Infinity })[0] : undefined;
  };

  try {
    const answers: [Read, Page<T>][] = [];
    for (let read = nextRead(); read; read = nextRead()) {
      const page = await loader.ask(read, signal);
      if (signal.aborted) return;
      draft.accept(read, page);
      answers.push([read, page]);
    }
    context.replace(() => {
      const { splice } = pages;
      loader.reset(knownTotal);
      pages.splice = unseen;
      for (const answer of answers) loader.take(...answer);
      pages.splice = splice;
    });
  } catch (error) {
    if (signal.aborted) return;
    loader.stop();
    context.events.report(error, 'adapter.read');
  }
  context.update(loader.pump);
}
