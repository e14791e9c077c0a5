import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { ItemConfig } from '../../core/render/item-config.js';
import type { RenderRowProperties } from './definition.js';
import { RenderLoopGuard } from './render-loop-guard.js';

export default {
  attach(host: Host<RenderRowProperties>): FeatureController {
    const { element } = host;
    type Callbacks = Pick<ItemConfig<unknown>, 'renderRow' | 'releaseRow'>;
    /** For each row that was filled, the `releaseRow` of that time, in case there is none when the row goes. */
    const releasers = new WeakMap<HTMLElement, Callbacks['releaseRow']>();
    let context: FeatureContext<unknown> | undefined;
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
    const loopGuard = new RenderLoopGuard(element, () => {
      const before = markup();
      context?.update(() => context?.renderer.invalidate());
      return markup() !== before;
    });
    host.provide({ rowContent: content });

    return {
      reads: () => [],
      features: () => [builtIn({ name: 'renderRow', phase: 'any', setup: (given) => (context = given) })],
      hostUpdated() {
        const old = last;
        last = element.renderRow;
        if (old && last && old !== last) loopGuard.onReplaced();
      },
      hostDisconnected: () => loopGuard.stop(),
    };
  },
} satisfies FeatureCode<RenderRowProperties>;
