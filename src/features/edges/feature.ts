import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { Edge } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import { check } from '../../common/errors.js';
import type { VListItem } from '../../core/data/model.js';
import { createDiv } from '../../core/render/dom.js';
import { fill, refill } from '../../core/render/fill.js';
import type { RowContent } from '../../core/render/item-config.js';
import { EDGES, loadingContentOf, stateAt } from './beyond.js';
import { Block } from './block.js';

/** Each is a node, or a string of trusted HTML. */
export interface EdgesConfig {
  /** Before the first item, once no page lies before that. */
  start?: RowContent | undefined;
  /** After the last item, once no page lies after that. */
  end?: RowContent | undefined;
  /** At the edge where a page is awaited. */
  loadingMore?: RowContent | undefined;
}

const NAMES = ['start', 'end', 'loadingMore'] as const;

/** The blocks at the two edges, and which content each shows. */
class Edges<T> {
  readonly blocks: Record<Edge, Block<T>>;
  readonly #contents = new Map<keyof EdgesConfig, { holder: HTMLElement; last: unknown }>();
  #shownAs = '';
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.blocks = { start: new Block(context, 'start'), end: new Block(context, 'end') };
  }

  /** Content that is the same as before is left alone, with its focus. */
  configure(config: EdgesConfig): void {
    for (const name of NAMES) {
      const old = this.#contents.get(name);
      const holder = old?.holder ?? createDiv('');
      holder.style.display = 'contents';
      if (config[name]) {
        this.#contents.set(name, { holder, last: refill(holder, config[name], old?.last) });
      } else {
        fill(holder);
        this.#contents.delete(name);
      }
    }
    loadingContentOf(this.#context).isGiven = this.#contents.has('loadingMore');
    for (const edge of EDGES) {
      this.blocks[edge].measured = undefined;
      if (!this.#contents.size) this.blocks[edge].show(undefined, false);
    }
    this.#shownAs = '';
  }

  /** Returns whether anything is other than it was. */
  show(): boolean {
    const context = this.#context;
    const states = { start: stateAt(context, 'start'), end: stateAt(context, 'end') };
    const open = context.geometry.count ? EDGES.filter((edge) => states[edge] !== 'nothing') : [];
    const waiting = open.length > 1 ? this.#nearerEdge() : open[0];
    const shownAs = [states.start, states.end, waiting].join();
    if (shownAs === this.#shownAs) return false;
    this.#shownAs = shownAs;
    for (const edge of EDGES) {
      const name = states[edge] === 'nothing' ? edge : edge === waiting && 'loadingMore';
      // It has its room before the wait begins, or it would appear beyond the view of a reader who is at the edge.
      const isSeen = name === edge || states[edge] === 'awaited';
      this.blocks[edge].show(name ? this.#contents.get(name)?.holder : undefined, isSeen);
    }
    return true;
  }

  /** Leaves the blocks' own room out of account, so that the answer does not change with what it leads to. */
  #nearerEdge(): Edge {
    const { place, frame, geometry } = this.#context;
    const { index } = place.anchor;
    if (index >= 0) return index < geometry.count / 2 ? 'start' : 'end';
    return place.position + frame.view.size / 2 < geometry.size / 2 || place.position <= 0 ? 'start' : 'end';
  }
}

/** Puts content before the first item and after the last. It scrolls with them, and may have any size. */
export function withEdges<T = VListItem>(config: EdgesConfig = {}): VListFeature<T> {
  return builtIn({
    name: 'withEdges',
    phase: 'any',
    options: [config, NAMES.join(' ')],
    check() {
      for (const name of NAMES) {
        const content = config[name];
        check(!content || /string|object/.test(typeof content), `withEdges ${name}`, content, 'a node or a string');
      }
    },
    setup(context: FeatureContext<T>) {
      const edges = context.retain('vlist:edges', () => new Edges(context));
      const { blocks } = edges;
      edges.configure(config);
      context.extend('view', { onEdgeChange: () => void (edges.show() && context.update()) });
      context.extend('frame', {
        beforeDraw: () => edges.show(),
        measureRoom: (edge) => blocks[edge].measureRoom(),
        onPlace: (shift, extent) => EDGES.forEach((edge) => blocks[edge].place(shift, extent)),
      });
      context.destroyHandlers.push(() => context.uses('withEdges') || edges.configure({}));
    },
  });
}

export function fromConfig<T>({ edges }: { edges?: EdgesConfig | undefined }): VListFeature<T> | undefined {
  return edges && withEdges(edges);
}
