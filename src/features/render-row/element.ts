import type { FeatureContext } from '../../builder/context.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import type { ItemConfig } from '../../core/render/item-config.js';
import { Echoes } from './render-loop-guard.js';

export default {
  attach<T>({ element }: Host<T>): Share<T> {
    type Callbacks = Pick<ItemConfig<T>, 'renderRow' | 'releaseRow'>;
    /** For each row that was filled, the `releaseRow` of that time, in case there is none when the row goes. */
    const releasers = new WeakMap<HTMLElement, Callbacks['releaseRow']>();
    let context: FeatureContext<T> | undefined;
    let last: Callbacks['renderRow'];
    /** These stay the same functions, so that new inline callbacks do not make the builder drop its rows. */
    const content: Callbacks = {
      renderRow(row, ...values) {
        releasers.set(row, element.releaseRow);
        element.renderRow?.(row, ...values);
      },
      releaseRow: (row) => (element.releaseRow ?? releasers.get(row))?.(row),
    };
    const markup = (): string =>
      [...(context?.renderer.rows.values() ?? [])].map((row) => row.element.innerHTML).join();
    const echoes = new Echoes(element, () => {
      const before = markup();
      context?.update(() => context?.renderer.invalidate());
      return markup() !== before;
    });
    return {
      content,
      reads: () => [],
      features: () => [{ name: 'renderRow', setup: (given) => (context = given) }],
      afterSync() {
        const old = last;
        last = element.renderRow;
        if (old && last && old !== last) echoes.onReplaced();
      },
      release: () => echoes.stop(),
    };
  },
} satisfies Capability;
