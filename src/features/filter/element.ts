import { listError } from '../../common/errors.js';
import { Memo } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { withPlainSlots } from '../../reading/url-slots.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { fieldsIn } from '../../values/search-text.js';
import { formatterOf } from '../formats/definition.js';
import type { FilterProperties } from './definition.js';
import definition from './definition.js';
import { filterFeature } from './feature.js';
import type { ShownText } from './item-text.js';
import { shownTextInputs, shownTextOf } from './shown-text.js';

export default {
  attach(host: Host<FilterProperties>): FeatureController {
    const { element, values, data } = host;
    const shownText = new Memo<ShownText<unknown>>();
    const named = new Memo<string[]>();
    /** Once it has had a filter, a list keeps the feature, which knows the way back. */
    let isUsed = false;
    let refusedSrc: string | undefined;
    const shown = (): ShownText<unknown> =>
      shownText.get(shownTextInputs(host), () => shownTextOf(host, formatterOf(host)));
    host.provide({
      emptyWords() {
        const { list } = host;
        // While the reader's clearing of a filter is being worked out, there is none, and yet no row.
        const hidesAll = (list?.getFilter?.() || data.isStale) && (data.adapter ?? list?.allItems.length);
        return hidesAll ? (element.words?.noMatches ?? 'No matches') : undefined;
      },
    });

    return {
      reads() {
        isUsed ||= !!(element.filter ?? values.get('controls') ?? element.config?.filter);
        if (!isUsed) return [];
        host.require(definition);
        return [element.filter, element.rankMatches, values.get('controls'), shown(), JSON.stringify(element.words)];
      },
      features() {
        const { filter, rankMatches, words, config } = element;
        const given = config?.filter;
        const own = typeof given === 'object' ? given : typeof given !== 'boolean' && given && { filter: given };
        const controls = values.get('controls');
        const hasField = typeof controls?.[0] === 'string';
        return isUsed
          ? [filterFeature({ filter, rankMatches, words, controls, hasField, shownText: shown(), ...own })]
          : [];
      },
      hostUpdated(list) {
        const { itemText, src, adapter } = element;
        if (
          data.adapter &&
          !adapter &&
          typeof list.getFilter?.() === 'string' &&
          !withPlainSlots(src).includes('{filter}') &&
          refusedSrc !== src
        ) {
          refusedSrc = src;
          host.report(listError('a src that is read page by page needs {filter} in it to be filtered.'), 'filter');
        }
        if (typeof itemText !== 'string' || data.adapter) return;
        const fields = named.get([itemText], () => fieldsIn(itemText));
        warnOfMissingFields(host, { owner: fields, subject: 'item-text names', fields, setting: 'item-text' });
      },
      onEdit: (wasEmpty) => wasEmpty && element.itemText && host.changed('items'),
    };
  },
} satisfies FeatureCode<FilterProperties>;
