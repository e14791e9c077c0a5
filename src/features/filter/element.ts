import type { ShownText } from './item-text.js';
import { listError } from '../../common/errors.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { Memo } from '../../common/memo.js';
import { fieldsIn } from '../../values/search-text.js';
import { shownTextInputs, shownTextOf } from './shown-text.js';
import { withPlainSlots } from '../../reading/url-slots.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { filterFeature } from './feature.js';

export default {
  attach<T>(host: Host<T>): Share<T> {
    const { element, values, feed } = host;
    const shownText = new Memo<ShownText<T>>();
    const named = new Memo<string[]>();
    /** Once it has had a filter, a list keeps the feature, which knows the way back. */
    let isUsed = false;
    let refusedSrc: string | undefined;
    const shown = (): ShownText<T> => shownText.get(shownTextInputs(host), () => shownTextOf(host));
    return {
      reads() {
        isUsed ||= !!(element.filter ?? element.filterFrom ?? element.config?.filter);
        if (!isUsed) return [];
        host.callFor('filter');
        return [element.filter, values.get('controls'), shown(), JSON.stringify(element.words)];
      },
      features() {
        const { filter, words, config } = element;
        const given = config?.filter;
        const own = typeof given === 'object' ? given : typeof given !== 'boolean' && given && { filter: given };
        return isUsed
          ? [filterFeature({ filter, words, controls: values.get('controls'), shownText: shown(), ...own })]
          : [];
      },
      afterSync(list) {
        const { itemText, src, adapter } = element;
        if (
          feed.adapter &&
          !adapter &&
          list.getFilter?.() &&
          !withPlainSlots(src).includes('{filter}') &&
          refusedSrc !== src
        ) {
          refusedSrc = src;
          host.report(listError('a src that is read page by page needs {filter} in it to be filtered.'), 'filter');
        }
        if (typeof itemText !== 'string' || feed.adapter) return;
        const fields = named.get([itemText], () => fieldsIn(itemText));
        warnOfMissingFields(fields, 'item-text names', fields, host);
      },
      onEdit: (wasEmpty) => wasEmpty && element.itemText && host.changed('items'),
      emptyWords() {
        const { list } = host;
        const hidesAll = list?.getFilter?.() && (feed.adapter ?? list.allItems.length);
        return hidesAll ? (element.words?.noMatches ?? 'No matches') : undefined;
      },
    };
  },
} satisfies Capability;
