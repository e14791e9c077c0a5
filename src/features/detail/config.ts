import type { ItemId, VListItem } from '../../core/data/model.js';
import type { RowContent } from '../../core/render/item-config.js';

export type DetailTemplate<T> = (item: T, index: number) => RowContent;

export interface DetailConfig<T = VListItem> {
  /** Runs only for a detail that is open and near the view. */
  template: DetailTemplate<T>;
  /** The ids of the items whose details are open at first. */
  open?: readonly ItemId[] | undefined;
  /** Whether a table gets a column of toggles. By default it does, unless a cell has a toggle of its own. */
  toggleColumn?: boolean | undefined;
  /** The name of that column and of each toggle in it. */
  words?: { details?: string | undefined } | undefined;
}
