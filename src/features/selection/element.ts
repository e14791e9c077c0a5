import type { VList } from '../../builder/list.js';
import { announceInput } from '../../common/field-input.js';
import { isSameList } from '../../common/memo.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { ItemId } from '../../core/data/model.js';
import type { SelectionProperties } from './definition.js';
import { withSelection } from './feature.js';
import { updateForm } from './form.js';

export default {
  attach(host: Host<SelectionProperties>): FeatureController {
    const { element, values, data } = host;
    /** The ids that were first read since the selection changed. A framework that binds the value gives them back. */
    let reported: ItemId[] | undefined;
    const wantedIds = (): ItemId[] | undefined => values.wantedIds(host.options.selectionMode === 'multiple');

    /** A list that waits for its first data lacks no id. */
    const prunes = (): boolean =>
      element.pruneSelection && !data.isLoading && !data.error && (data.kind !== 'children' || host.lightDom.hasItems);
    /** Only a choice that differs from the markup's is brought back by Back. */
    let isChanged = false;
    /** Set while the page has not heard of a selection that Back gave the list to start with. */
    let isUntold = false;

    /** Gives the list the selection that was asked for, or else `fallback`. */
    const apply = (list: VList<unknown>, fallback: ItemId[] | undefined): void => {
      const ids = wantedIds() ?? fallback;
      if (!ids || !list.setSelected) return;
      // The selection may hold rows that have no id yet, which giving back the known ids must not drop.
      const isEcho =
        !fallback && ids.length > 0 && (isSameList(reported, ids) || isSameList(list.getSelected?.(), ids));
      const isReset = values.get('selected')?.isReset;
      values.forget('selected');
      // A range with Shift must not start from before the reset.
      if (isReset) list.setCursor?.(null);
      if (isReset || !isEcho) list.setSelected(ids);
    };

    host.provide({
      selectedIds() {
        const ids = host.options.selectionMode === 'none' ? undefined : host.list?.getSelected?.();
        reported ??= ids && [...ids];
        return ids;
      },
    });

    return {
      reads: () => [host.options.selectionMode, host.options.isInteractive, host.options.isDisabled, prunes()],
      features() {
        const mode = host.options.selectionMode;
        if (mode === 'none') return [];
        // The ids that a new list starts with are no change of selection.
        const initial = host.list ? undefined : wantedIds();
        if (initial) values.forget('selected');
        if (initial && values.get('restored')) isUntold = true;
        const onInput = (): void => announceInput(element);
        return [
          withSelection({
            mode,
            initial,
            readOnly: host.options.isDisabled,
            prune: prunes(),
            onInput,
            ...element.config?.selection,
          }),
        ];
      },
      hostUpdated(list, { isOtherSource }) {
        const isRequired =
          element.required &&
          host.options.selectionMode !== 'none' &&
          /^(listbox|tree)$/.test(host.viewport?.role ?? '');
        (host.viewport as HTMLElement).ariaRequired = isRequired ? 'true' : null;
        // Ids mean nothing in another source, but for those of a snapshot that waits for it.
        const waiting = isOtherSource ? list.getScrollSnapshot?.() : undefined;
        apply(list, isOtherSource && !(waiting?.total && !list.total) ? [] : undefined);
        if (!isUntold) return;
        isUntold = false;
        host.send('selection:change', { selected: list.getSelected?.() ?? [], items: list.getSelectedItems?.() ?? [] });
      },
      onEvent(name) {
        if (name !== 'selection:change') return;
        reported = undefined;
        isChanged = true;
        isUntold = false;
      },
      showState: () => updateForm(host, isChanged),
    };
  },
} satisfies FeatureCode<SelectionProperties>;
