import type { VList } from '../../builder/list.js';
import { withSelectControls } from './controls.js';
import { isSameList } from '../../common/memo.js';
import type { ItemId } from '../../core/data/model.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { withSelection } from './feature.js';
import { announceInput, updateForm } from './form.js';

export default {
  attach<T>(host: Host<T>): Share<T> {
    const { element, values, feed } = host;
    /** The ids that were first read since the selection changed. A framework that binds the value gives them back. */
    let reported: ItemId[] | undefined;
    const wantedIds = (): ItemId[] | undefined => values.wantedIds(host.wishes.selectionMode === 'multiple');

    /** A list that waits for its first data lacks no id. */
    const prunes = (): boolean =>
      element.pruneSelection && !feed.isLoading && !feed.error && (feed.kind !== 'children' || host.lightDom.hasItems);
    /** Only a choice that differs from the markup's is brought back by Back. */
    let isChanged = false;

    /** Gives the list the selection that was asked for, or else `fallback`. */
    const apply = (list: VList<T>, fallback: ItemId[] | undefined): void => {
      const ids = wantedIds() ?? fallback;
      if (!ids || !list.setSelected) return;
      // The selection may hold rows that have no id yet, which giving back the known ids must not drop.
      const isEcho =
        !fallback && ids.length > 0 && (isSameList(reported, ids) || isSameList(list.getSelected?.(), ids));
      values.forget('selected');
      if (!isEcho) list.setSelected(ids);
    };

    return {
      reads: () => [host.wishes.selectionMode, host.wishes.isInteractive, host.isDisabled, prunes()],
      features() {
        const mode = host.wishes.selectionMode;
        if (mode === 'none') return [];
        // The ids that a new list starts with are no change of selection.
        const initial = host.list ? undefined : wantedIds();
        if (initial) values.forget('selected');
        const onInput = (): void => announceInput(element);
        return [
          withSelection({
            mode,
            initial,
            readOnly: host.isDisabled,
            prune: prunes(),
            onInput,
            ...element.config?.selection,
          }),
          withSelectControls(),
        ];
      },
      afterSync(list, { isOtherSource }) {
        const { selectionMode, layout } = host.wishes;
        const isRequired = element.required && selectionMode !== 'none' && layout !== 'table';
        (host.viewport as HTMLElement).ariaRequired = isRequired ? 'true' : null;
        // Ids mean nothing in another source, but for those of a snapshot that waits for it.
        const waiting = isOtherSource ? list.getScrollSnapshot?.() : undefined;
        apply(list, isOtherSource && !(waiting?.total && !list.total) ? [] : undefined);
      },
      onEvent(name) {
        if (name !== 'selection:change') return;
        reported = undefined;
        isChanged = true;
      },
      selectedIds() {
        const ids = host.wishes.selectionMode === 'none' ? undefined : host.list?.getSelected?.();
        reported ??= ids && [...ids];
        return ids;
      },
      showState: () => updateForm(host, isChanged),
    };
  },
} satisfies Capability;
