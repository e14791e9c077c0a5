import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { check } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { DEFAULT_LIMIT, type PrintConfig } from './config.js';
import { Printer } from './printer.js';

export type { PrintConfig };

/** Prints every item, and not only those in view. */
export function withPrint<T = VListItem>(config: PrintConfig = {}): VListFeature<T> {
  const { limit = DEFAULT_LIMIT } = config;
  return builtIn({
    name: 'withPrint',
    phase: 'any',
    options: [config, 'limit words'],
    check: () =>
      check(limit >= 1 && Math.floor(limit) === limit, 'withPrint limit', limit, 'a whole number, 1 or more'),
    setup(context: FeatureContext<T>) {
      const printer = context.retain('vlist:printer', () => new Printer(context));
      printer.config = { ...config, limit };
      context.extend('frame', { flow: printer, connect: printer.connect });
      context.extend('rows', { keep: printer.keep, release: printer.release });
      context.destroyHandlers.push(() => context.uses('withPrint') || printer.stop());
    },
  });
}

export function fromConfig<T>(config: {
  print?: PrintConfig | boolean | undefined;
  page?: object | undefined;
  scroll?: { element?: unknown } | undefined;
}): VListFeature<T> | undefined {
  const { print = !!(config.page ?? config.scroll?.element) } = config;
  return print ? withPrint(print === true ? {} : print) : undefined;
}
