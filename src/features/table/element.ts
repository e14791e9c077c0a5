import type { TableColumn } from '../../builder/column.js';
import { listError } from '../../common/errors.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { withPlainSlots } from '../../reading/url-slots.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { columnTemplatesOf, givenColumns, hasContent, inferColumnsAgain, withFormat } from './element-columns.js';
import { tableFeature } from './feature.js';
import styles from './styles.css';

export default {
  styles,
  attach<T>(host: Host<T>): Share<T> {
    const { element, feed } = host;
    let inferred: TableColumn<T>[] = [];
    let wasHorizontal = false;
    let hasFirstItems = false;
    const hasGivenColumns = (): boolean => Array.isArray(element.columns) || columnTemplatesOf(host).length > 0;
    /** A server sorts only if its URL says by what. */
    const canSort = (): boolean =>
      !feed.adapter ||
      !!element.adapter ||
      withPlainSlots(element.src).includes('{sort}') ||
      element.config?.table?.sort === 'manual';

    return {
      beforeSync({ isOtherSource, hasNewSettings }) {
        const isHorizontal = element.layout === 'table' && element.orientation === 'horizontal';
        if (isHorizontal && !wasHorizontal)
          host.report(listError('orientation must be vertical in a table, but is "horizontal".'), 'attribute');
        wasHorizontal = isHorizontal;

        if (isOtherSource) inferred = [];
        const mayHaveOtherFields = feed.fresh || feed.adapter || hasNewSettings || hasFirstItems;
        if (host.wishes.layout === 'table' && mayHaveOtherFields && !hasGivenColumns())
          inferred = inferColumnsAgain(feed.fresh ?? host.list?.allItems ?? [], inferred);
        hasFirstItems = false;
      },
      reads() {
        const { columns, sortable, headerHeight, words } = element;
        const { isGrouped, isInteractive } = host.wishes;
        const declared = columnTemplatesOf(host).flatMap((each) => [JSON.stringify(each.dataset), host.compile(each)]);
        return [
          hasGivenColumns() ? columns : inferred,
          sortable,
          canSort(),
          isGrouped || headerHeight,
          isInteractive,
          element.checkboxes,
          JSON.stringify(words),
          ...declared,
        ];
      },
      features() {
        const columns = (givenColumns(host) ?? inferred).map((column) => ({
          ...withFormat(column, host),
          sortable: canSort() && (column.sortable ?? element.sortable),
        }));
        const headerHeight = host.wishes.isGrouped ? undefined : element.headerHeight;
        return [
          tableFeature({
            columns,
            headerHeight,
            words: element.words,
            ...element.config?.table,
          }),
        ];
      },
      afterSync() {
        if (host.wishes.layout !== 'table') return;
        for (const template of columnTemplatesOf(host)) {
          const { column = '' } = template.dataset;
          const drawn = hasContent(template) ? host.compile(template) : undefined;
          warnOfMissingFields(drawn ?? template, 'the template shows', drawn?.fields ?? [column], host);
        }
      },
      // The status lies over the whole list, and must leave the header free.
      showState() {
        const status = element.shadowRoot?.querySelector<HTMLElement>('[part=status]');
        const header = !status?.hidden && host.viewport?.querySelector<HTMLElement>('[part=table-header]');
        if (status) status.style.marginTop = header ? `${header.offsetHeight}px` : '';
      },
      // The first items, or the first page, may bring the columns.
      onEdit(wasEmpty) {
        hasFirstItems ||= wasEmpty;
        if (wasEmpty) host.changed('items');
      },
      onEvent: (name) => name === 'load:end' && host.changed('items'),
    };
  },
} satisfies Capability;
