import type { FeatureContext } from '../../builder/context.js';
import type { ItemId } from '../../core/data/model.js';

/** The edits by an id that no item had yet. They wait for the row of the file that has it. */
export class MissedEdits {
  /** By the id's text, which is all that a CSV file has. */
  readonly #byId = new Map<string, object | 'removed'>();

  /** @param changes Nothing for a removal. */
  add(id: ItemId, changes: object | undefined): void {
    const earlier = this.#byId.get(`${id}`);
    this.#byId.set(`${id}`, !changes || earlier === 'removed' ? 'removed' : { ...earlier, ...changes });
  }

  clear(): void {
    this.#byId.clear();
  }

  /** Gives these new rows as they are after the edits. */
  applyTo(items: unknown[], model: FeatureContext<unknown>['model']): unknown[] {
    if (!this.#byId.size) return items;
    return items.flatMap((item) => {
      const id = model.ownId(item);
      const edit = id === undefined ? undefined : this.#byId.get(`${id}`);
      if (!edit) return [item];
      this.#byId.delete(`${id}`);
      return edit === 'removed' ? [] : [model.edited(item, edit)];
    });
  }
}
