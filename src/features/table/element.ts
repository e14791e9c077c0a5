import type { TableColumn } from '../../builder/column.js';
import { listError } from '../../common/errors.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { hasSortSlot } from '../../reading/url-slots.js';
import type { ElementColumn, TableProperties } from './definition.js';
import { givenColumns, inferColumnsAgain, withFitting, withFormat, withoutRepeats } from './element-columns.js';
import { withTable } from './feature.js';
import { SEARCHED_ITEMS, spreadOver } from './fields.js';
import styles from './styles.css';
import { TemplateColumns } from './template-columns.js';

export default {
  styles,
  attach(host: Host<TableProperties>): FeatureController {
    const { element, data } = host;
    const templates = new TemplateColumns(host);
    let inferred: TableColumn<unknown>[] = [];
    let wasHorizontal = false;
    let hasFirstItems = false;
    let sourceCount = 0;
    let knownFields: readonly string[] | undefined;
    const hasGivenColumns = (): boolean => Array.isArray(element.columns) || templates.elements.length > 0;
    const hasFooter = (): boolean =>
      (Array.isArray(element.columns) && element.columns.some((column: ElementColumn<unknown>) => column.footer)) ||
      templates.elements.some((template) => template.hasAttribute('data-footer'));
    /** The items that columns are inferred from, and the fields that they are known to have. */
    const fieldSources = (): [readonly unknown[], readonly string[] | undefined] => {
      const { nodesIn, childrenField } = host.services;
      const items = data.fresh ? (nodesIn?.(data.fresh) ?? data.fresh) : (host.list?.allItems ?? []);
      const nested = childrenField?.();
      if (!nested) return [items, data.fields];
      const withoutChildren = (item: unknown): unknown =>
        Object.fromEntries(Object.entries(item ?? {}).filter(([name]) => name !== nested));
      return [spreadOver(items, SEARCHED_ITEMS).map(withoutChildren), data.fields?.filter((name) => name !== nested)];
    };
    /** A paged source knows by itself what it lacks. */
    const isLoading = (): boolean => !data.adapter && (data.isLoading || !!data.error);
    /** A server sorts only if its URL says by what. */
    const canSort = (): boolean =>
      !data.adapter || !!element.adapter || hasSortSlot(element.src) || element.config?.table?.sort === 'manual';

    return {
      hostUpdate({ isOtherSource, hasNewSettings }) {
        const isHorizontal = element.layout === 'table' && element.orientation === 'horizontal';
        if (isHorizontal && !wasHorizontal)
          host.report(listError('orientation must be vertical in a table, but is "horizontal".'), 'attribute');
        wasHorizontal = isHorizontal;

        if (isOtherSource) {
          inferred = [];
          sourceCount++;
        }
        const mayHaveOtherFields =
          data.fresh || data.adapter || hasNewSettings || hasFirstItems || data.fields !== knownFields;
        knownFields = data.fields;
        if (host.options.layout === 'table' && mayHaveOtherFields && !hasGivenColumns())
          inferred = inferColumnsAgain(...fieldSources(), inferred);
        hasFirstItems = false;
      },
      reads() {
        const { columns, sortable, headerHeight, words } = element;
        const { isGrouped, isInteractive } = host.options;
        return [
          hasGivenColumns() ? columns : inferred,
          sortable,
          element.movableColumns,
          sourceCount,
          canSort(),
          hasFooter() && isLoading(),
          isGrouped || headerHeight,
          isInteractive,
          element.checkboxes,
          JSON.stringify(words),
          ...templates.reads(),
        ];
      },
      features() {
        const columns = withoutRepeats(givenColumns(host, templates.columns()) ?? inferred, host).map((column) => {
          const sortable = canSort() && (column.sortable ?? element.sortable);
          return withFitting({ ...withFormat(column, host), sortable, isLoading: isLoading() }, sourceCount);
        });
        const headerHeight = host.options.isGrouped ? undefined : element.headerHeight;
        return [
          withTable({
            columns,
            headerHeight,
            movableColumns: element.movableColumns,
            words: element.words,
            ...element.config?.table,
          }),
        ];
      },
      hostUpdated() {
        if (host.options.layout === 'table') templates.warnOfMissingFields();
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
} satisfies FeatureCode<TableProperties>;
