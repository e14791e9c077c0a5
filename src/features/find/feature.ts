import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { FindMethods } from '../../builder/methods.js';
import { check } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { FindBar } from './bar.js';
import type { FindConfig } from './config.js';
import { Finder } from './finder.js';
import { useFindKeys } from './keys.js';

function setUpFind<T>(context: FeatureContext<T>, config: FindConfig): void {
  const { emitter, extend, retain } = context;
  const finder = retain('vlist:finder', () => new Finder(context));
  const bar = retain('vlist:find bar', () => new FindBar(context, finder));
  extend('view', finder.view);
  extend('frame', {
    onFrame: finder.onFrame,
    // Rows that are drawn for paper have no `onFrame`.
    beforeDraw() {
      if (context.frame.isFlowing) finder.painter.paint();
      return false;
    },
    connect() {
      finder.painter.forget();
      return emitter.on('detail:toggle', finder.recount);
    },
  });
  finder.onResult = (hasMoved) => bar.show(hasMoved);
  if (config.findable) {
    bar.configure(config);
    extend('rows', { keep: bar.keep });
    useFindKeys(context, bar, finder);
  } else if (bar.isOpen) {
    context.events.defer(() => bar.close());
  }
  context.destroyHandlers.push(() => {
    if (context.uses('withFind')) return;
    // Closing gives the focus back.
    if (bar.hasFocus && !context.isDestroyed) context.events.defer(() => bar.close());
    else bar.remove();
    finder.stop();
  });

  const api: FindMethods = {
    find(text) {
      check(typeof text === 'string', 'the argument of find', text, 'text');
      finder.find(text);
      return finder.state.count;
    },
    findNext: () => finder.step(1),
    findPrevious: () => finder.step(-1),
    clearFind: () => finder.find(''),
  };
  addMethods(context, api);
}

/** Finds a phrase in all items as their rows show them, drawn or not. It paints the matches, and a filter's words. */
export function withFind<T = VListItem>(config: FindConfig = {}): VListFeature<T, FindMethods> {
  return builtIn({
    name: 'withFind',
    phase: 'any',
    options: [config, 'findable words'],
    setup: (context) => setUpFind(context, config),
  });
}

export function fromConfig<T>({ find }: { find?: FindConfig | boolean | undefined }): VListFeature<T> | undefined {
  return find ? withFind(find === true ? {} : find) : undefined;
}
