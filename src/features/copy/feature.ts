import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { CopyMethods, CsvOptions } from '../../builder/methods.js';
import { check } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { keepCaretRow } from './caret.js';
import { toLine } from './cells.js';
import { joinClipboard } from './clipboard.js';
import type { CopyConfig } from './config.js';
import { Excerpt, loadedBetween, selectionOf } from './excerpt.js';

function toCsv<T>(context: FeatureContext<T>, { selected = false, delimiter = ',' }: CsvOptions = {}): string {
  const isValid = typeof delimiter === 'string' && /^[^"\r\n]$/u.test(delimiter);
  check(isValid, 'the delimiter of toCsv', delimiter, 'one character, other than a quote or a line break');
  const { total, isOpenEnded } = context.model.source;
  const chosen = selected ? selectionOf(context) : undefined;
  const indexes = chosen?.indexes ?? [...loadedBetween(context, 0, total - 1)];
  if (chosen ? chosen.missing || chosen.mayLackMore : indexes.length < total || isOpenEnded)
    context.events.warn('The CSV has only the items that are loaded.');
  const excerpt = new Excerpt(context, {});
  const { columns } = excerpt.texts;
  const lines = indexes.map((index) => toLine(excerpt.cellsOf(index), delimiter));
  if (columns?.length)
    lines.unshift(
      toLine(
        columns.map(({ key, label }) => label ?? key),
        delimiter,
      ),
    );
  return lines.join('\r\n');
}

/** Has a copy reach the rows that are not drawn, copies the selected items, and adds `toCsv`. */
export function withCopy<T = VListItem>(config: CopyConfig = {}): VListFeature<T, CopyMethods> {
  return builtIn({
    name: 'withCopy',
    phase: 'any',
    options: [config, 'words'],
    setup(context: FeatureContext<T>) {
      const api: CopyMethods = { toCsv: (options) => toCsv(context, options) };
      addMethods(context, api);
      keepCaretRow(context);
      context.extend('frame', { connect: () => joinClipboard(context, config) });
    },
  });
}

export function fromConfig<T>({
  copy = true,
}: {
  copy?: CopyConfig | boolean | undefined;
}): VListFeature<T> | undefined {
  return copy ? withCopy(copy === true ? {} : copy) : undefined;
}
