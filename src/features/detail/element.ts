import { listError } from '../../common/errors.js';
import { Memo } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Template } from '../../contract/services.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import type { DetailTemplate } from './config.js';
import { detailOf, type DetailProperties, optionsOf } from './definition.js';
import { withDetail } from './feature.js';
import { obstacleToOneLane } from './obstacle.js';
import styles from './styles.css';

export default {
  styles,
  attach(host: Host<DetailProperties>): FeatureController {
    const { element, lightDom, values } = host;
    const wrapped = new Memo<DetailTemplate<unknown> | undefined>();
    let reported: string | undefined;

    const compiled = (): Template | undefined => {
      const given = detailOf(element, lightDom);
      return typeof given === 'object' ? host.compile(given) : undefined;
    };
    const template = (): DetailTemplate<unknown> | undefined => {
      const [given, markup] = [detailOf(element, lightDom), compiled()];
      return wrapped.get([markup ?? given], () => {
        if (typeof given !== 'function') return markup && ((value, index) => markup.contentFor({ value, index }));
        const draw: DetailTemplate<unknown> = (item, index) => host.toRowContent(given(item, index));
        // The number of parameters tells whether the content depends on the index.
        return Object.defineProperty(draw, 'length', { value: given.length });
      });
    };
    /** Markup shows a toggle that only some rows have, or that is in a column far from the view. */
    const hasOwnToggle = (): boolean =>
      lightDom.templates.some((each) => each.matches('[data-column]') && /data-toggle="detail"/.test(each.outerHTML));

    return {
      hostUpdate() {
        const isWanted = optionsOf(element).template ?? detailOf(element, lightDom);
        const obstacle = isWanted && obstacleToOneLane(host);
        if (obstacle && obstacle !== reported)
          host.report(listError(`details cannot be combined with ${obstacle}. Remove one of them.`), 'attribute');
        reported = obstacle;
      },
      reads() {
        const { layout, isInteractive } = host.options;
        return [template(), hasOwnToggle(), obstacleToOneLane(host), layout, isInteractive, element.words?.details];
      },
      features() {
        if (obstacleToOneLane(host)) return [];
        // The ids that a new list starts with are no change, and give way to a stored snapshot.
        const open = host.list ? undefined : values.get('openDetails')?.ids;
        if (open) values.forget('openDetails');
        return [
          withDetail({
            template: template() as DetailTemplate<unknown>,
            open,
            toggleColumn: hasOwnToggle() ? false : undefined,
            words: element.words,
            ...optionsOf(element),
          }),
        ];
      },
      hostUpdated(list, { isOtherSource }) {
        if (!list.toggleDetail) return;
        // Ids mean nothing in another source, but for those of a snapshot that waits for it.
        const isOutdated = isOtherSource && !(list.getScrollSnapshot?.().total && !list.total);
        const ids = values.get('openDetails')?.ids ?? (isOutdated ? [] : undefined);
        values.forget('openDetails');
        if (ids) list.openDetails = [...ids];
        const markup = compiled();
        if (markup) warnOfMissingFields(host, { owner: markup, subject: 'the detail shows', fields: markup.fields });
      },
    };
  },
} satisfies FeatureCode<DetailProperties>;
