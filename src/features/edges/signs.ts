import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { Edge, EdgeState } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import { listen, windowOf } from '../../common/listen.js';
import { createLiveRegion } from '../../core/render/dom.js';
import { EDGES, loadingContentOf, stateAt } from './beyond.js';
import { Sign } from './sign.js';

export type SignWords = Partial<Record<'loadingMore' | 'incomplete' | 'retry', string | undefined>>;

export interface SignsConfig {
  getWords(): SignWords | undefined;
  /** How much of the source has come, from 0 to 1, where that is known. */
  getProgress?(): number | undefined;
  /** Hears whether there are rows and more are awaited. */
  onWaiting?(isWaiting: boolean): void;
}

/** Tells the reader that more is awaited beyond an edge, or has failed there. Each source that grows requires it. */
export function withSigns<T>({ getWords, getProgress, onWaiting }: SignsConfig): VListFeature<T> {
  return builtIn({
    name: 'the signs at the edges',
    phase: 'any',
    setup(context: FeatureContext<T>) {
      const { dom, model, points, extend, update } = context;
      const signs = context.retain('vlist:signs', () => ({
        start: new Sign(context, 'start'),
        end: new Sign(context, 'end'),
        region: createLiveRegion(),
      }));
      const { region } = signs;
      let shownAs = '';

      const stateOf = (edge: Edge): EdgeState => points.view.seekStateAt?.(edge) ?? stateAt(context, edge);
      /** Returns whether the room for a sign has to be measured again. */
      const show = (isOn = true): boolean => {
        // A list with no rows has a status of its own.
        const states = EDGES.map((edge) => (isOn && model.given.total ? stateOf(edge) : 'nothing'));
        const given = getWords();
        const words = {
          loadingMore: given?.loadingMore ?? 'Loading more…',
          incomplete: given?.incomplete ?? 'Not all items could be loaded.',
          retry: given?.retry ?? 'Try again',
        };
        const progress = getProgress?.();
        // The page's own content comes after the last row, which in a large file or before a jump is far from the reader.
        const isJumping = EDGES.some((edge) => points.view.seekStateAt?.(edge));
        const hasBar = !loadingContentOf(context).isGiven || !!getProgress || isJumping;
        const look = [...states, hasBar, progress, ...Object.values(words)].join();
        if (look === shownAs) return false;
        shownAs = look;
        const isWaiting = states.includes('awaited');
        // Words that counted along would be read out at every step.
        const spoken = isWaiting ? words.loadingMore : '';
        if (region.textContent !== spoken) region.textContent = spoken;
        onWaiting?.(isWaiting);
        return EDGES.map((edge, index) =>
          signs[edge].show({ state: states[index] ?? 'nothing', hasBar, progress, words }),
        ).includes(true);
      };
      const refresh = (): void => void (show() && update());

      if (region.parentNode !== dom.root) dom.root.append(region);
      extend('view', { onEdgeChange: refresh, onChange: () => void show() });
      extend('frame', {
        measureRoom: (edge) => signs[edge].measureRoom(),
        onFrame() {
          refresh();
          for (const edge of EDGES) signs[edge].place();
        },
        connect: () =>
          listen(windowOf(dom.root), 'online', () => {
            for (const edge of EDGES) if (stateOf(edge) === 'failed') points.view.retryBeyond?.(edge);
          }),
      });
      context.destroyHandlers.push(() => {
        if (context.uses('the signs at the edges')) return;
        show(false);
        region.remove();
      });
    },
  });
}
