import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { type EdgesProperties, SLOTS } from './definition.js';
import { withEdges } from './feature.js';

/** The status of a list with no rows lies over the view, and must leave the two blocks free to be read and pressed. */
function withStatusBetween({ element }: Host): VListFeature<unknown> {
  return builtIn({
    name: 'the status between the edges',
    phase: 'any',
    setup({ dom, geometry, frame, points, config, extend, destroyHandlers }: FeatureContext<unknown>) {
      const { style } = element.shadowRoot?.querySelector('[part=status]') as HTMLElement;
      let written = '';
      const write = (margin: string, isStretched = false): void => {
        if (margin + isStretched === written) return;
        written = margin + isStretched;
        dom.content.style.minHeight = isStretched ? '100%' : '';
        style.marginBlock = config.horizontal ? '' : margin;
        style.marginInline = config.horizontal ? margin : '';
      };
      extend('frame', {
        onFrame() {
          const { room, count, size } = geometry;
          const { scrollsItself } = points.scroll;
          // Each block's share of the padding is near enough.
          const around = (size - room.start - room.end) / 2;
          const [before, after] = [room.start, room.end].map((length, index) => {
            const bar = points.scroll[index ? 'footer' : 'header'];
            const wanted = count || !length ? 0 : length + around + (bar?.offsetHeight ?? 0);
            return scrollsItself ? Math.min(wanted, frame.view.size * (index ? 0.25 : 0.6)) : wanted;
          });
          write(`${before}px ${after}px`, !count && !scrollsItself);
        },
      });
      destroyHandlers.push(() => write(''));
    },
  });
}

export default {
  attach(host: Host<EdgesProperties>): FeatureController {
    const { element, lightDom } = host;
    const slots = Object.entries(SLOTS).map(
      ([field, name]) => [field, Object.assign(document.createElement('slot'), { name })] as const,
    );
    const filled = (): typeof slots => slots.filter(([, { name }]) => lightDom.slots.has(name));
    return {
      reads: filled,
      features: () => [
        withEdges({ ...Object.fromEntries(filled()), ...element.config?.edges }),
        withStatusBetween(host),
      ],
    };
  },
} satisfies FeatureCode<EdgesProperties>;
