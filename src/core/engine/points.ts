import type { Cleanup } from '../../common/listen.js';
import type { SourceExtension } from '../data/view.js';
import type { Command } from '../input/commands.js';
import type { LayoutExtension } from '../layout/extension.js';
import type { GeometryPlan } from '../layout/geometry.js';
import type { Box } from '../layout/layout.js';
import type { Shape } from '../render/dom.js';
import type { RowLook } from '../render/extension.js';
import type { Scroller, ScrollExtension } from '../scroll/scroller.js';
import type { Hook } from './event-queue.js';

/** A handler that calls `preventDefault()` keeps the list from choosing the item or acting on the key. */
export interface InputHandlers {
  onClick?: Hook<[event: MouseEvent]>;
  onKeydown?: Hook<[event: KeyboardEvent]>;
}

/** What the core takes from the `input` point. */
export interface HandlerExtension extends InputHandlers {
  /** What letters do with Ctrl or Cmd held. They get a key that no handler has taken. */
  commands?: readonly Command[];
  /** Runs after the handlers of all extensions. */
  fallback?: InputHandlers;
  /** Set where Tab does not walk from one row into the next. */
  isOneTabStop?: boolean;
}

/**
 * Has rows drawn for the page's own flow to lay out, as on paper. While it is on, the list neither reads its scroller nor
 * measures or places a row, and no frame is announced. Afterwards the reader's place is as it was.
 */
export interface Flow {
  /** Change it inside `update`. */
  readonly isOn: boolean;
  /** What to draw in place of the boxes in view. */
  boxes(): Box[];
  onDrawn(): void;
}

/** The `frame` point: the turns of the loop. */
export interface FrameExtension {
  flow?: Flow;
  /** How far, in views, rows may be drawn ahead of steady scrolling. The default is 1. */
  viewsAhead?(): number;
  /** Called before the rows are drawn. Returns whether they have to be, even if the same ones still cover the view. */
  beforeDraw?(): boolean;
  /** Measures what was just drawn, and returns whether a size changed, so that it has to be drawn again. */
  measure?(): boolean;
  /** Measures the length to keep free before the first row or after the last. The greatest counts. */
  measureRoom?(edge: 'start' | 'end'): number;
  /** Called as the rows are placed: each at its true offset plus `shift`, in content that is `extent` long. */
  onPlace?(shift: number, extent: number): void;
  /** Called when a frame is whole, before its events go out. */
  onFrame?: Hook<[]>;
  /** These three come after the events of their frame. */
  onScroll?: Hook<[position: number, direction: 'up' | 'down']>;
  onResize?: Hook<[width: number, height: number]>;
  onContentSize?: Hook<[]>;
  /**
   * Called after each configuration, and when the list finds itself under new ancestors or in a new window.
   * What it returns runs before the next call, and when the list is destroyed.
   */
  connect?(): Cleanup | Cleanup[] | void;
}

/** A point after its extensions have been combined: the value that counts of each member, and `all` of them in order. */
export type Point<Extension> = Readonly<Extension> & { readonly all: readonly Extension[] };

/** What each stage works from: the config, and over it the features' extensions. */
export interface Plans<T> {
  readonly view: Point<SourceExtension<T>>;
  readonly layout: Point<LayoutExtension<T>> & GeometryPlan<T>;
  readonly rows: RowLook<T>;
  readonly scroll: Point<ScrollExtension> & Shape & { scroller: Scroller; wrap: boolean; reverse: boolean };
  readonly input: Point<HandlerExtension>;
  readonly frame: Point<FrameExtension> & { overscan: number; idleTimeout: number };
}
