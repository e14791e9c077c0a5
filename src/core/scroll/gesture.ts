import { Countdown } from '../../common/countdown.js';
import { type Cleanup, cleanUp, listen, nextFrame } from '../../common/listen.js';

/** Milliseconds with no input and no movement after which scrolling is over. */
const REST_AFTER = 150;
/** A generous size, in pixels, of the lines or pages that some wheels count in. */
const WHEEL_UNIT = 1000;

/**
 * What is behind the current scrolling. `step` is a wheel, a key, a focus change or a selection
 * drag; `touch` lasts through the fling; `thumb` is the native scrollbar. With none, a script or a
 * scrollbar that sends no pointer events is at work.
 */
export type Input = 'step' | 'touch' | 'thumb' | undefined;

/** What features see of the reader's scrolling. A frame runs when it has come to rest, with all of these unset. */
export interface GestureState {
  readonly input: Input;
  /** True from a native move until rest. */
  readonly isMoving: boolean;
}

/** Follows the reader's input on a scroll target, without ever cancelling it. */
export class Gesture implements GestureState {
  readonly target: HTMLElement | Window;
  input: Input;
  isTouching = false;
  isMoving = false;
  /** True while a script moves by the same distance again and again, as a wheel would, and so aims at no position. */
  isStepping = false;
  /** When the latest scrolling began, with its first input or move. */
  startTime = 0;
  #isAtRest = true;
  #isPointerDown = false;
  /** Pixels that the wheel has asked for since rest. */
  #wheelDistance = 0;
  #cancelRest: Cleanup | undefined;
  /** After a long task the timer can overtake a scroll event, which a frame lets through first. */
  readonly #quiet = new Countdown(() => (this.#cancelRest = nextFrame(this.#node, () => this.#rest())));
  readonly #cleanups: Cleanup[];
  readonly #touchCleanups: Cleanup[] = [];
  readonly #node: HTMLElement;
  readonly #onRest: () => void;

  /** @param onScroll Also hears when the scrolling has come to rest. */
  constructor(target: HTMLElement | Window, node: HTMLElement, onScroll: () => void) {
    this.target = target;
    this.#node = node;
    this.#onRest = onScroll;
    const options = { passive: true, capture: true };
    const { ownerDocument } = node;
    const release = (): void => {
      if (!this.#isPointerDown) return;
      this.#isPointerDown = false;
      this.#awaitRest();
    };
    this.#cleanups = [
      listen(target, 'scroll', onScroll, { passive: true }),
      listen(target, 'wheel', (event) => this.#onWheel(event), options),
      listen(target, 'touchstart', (event) => this.#onTouchStart(event), options),
      listen(target, 'focusin', () => this.#begin(this.input ?? 'step'), options),
      // Home and End aim at a native end, as a thumb does.
      // Keys scroll a pane that was clicked in, though the focus is not in it.
      listen(
        target === node.firstChild ? target : ownerDocument,
        'keydown',
        ({ key }) => this.#begin(/^(Home|End)$/.test(key) ? undefined : 'step'),
        options,
      ),
      listen(target, 'pointerdown', (event) => this.#onPointerDown(event), options),
      ...(['pointerup', 'pointercancel', 'contextmenu'] as const).map((name) =>
        listen(ownerDocument, name, release, options),
      ),
      // A release outside the window or on a scrollbar may send no event.
      listen(target, 'pointermove', (event) => event.buttons || release(), options),
    ];
  }

  /** Whether a native move of `distance` is one that should move the rows by exactly that much. */
  explains(distance: number, viewSize: number): boolean {
    const { input } = this;
    return (
      this.isStepping ||
      input === 'touch' ||
      (input === 'step' && Math.abs(distance) <= this.#wheelDistance + viewSize * 4)
    );
  }

  /** Notes a native move. */
  moved(isStep: boolean | undefined): void {
    this.isStepping = !this.input && !!isStep;
    this.isMoving = true;
    this.#awaitRest();
  }

  destroy(): void {
    this.#quiet.stop();
    this.#cancelRest?.();
    cleanUp(this.#cleanups);
    cleanUp(this.#touchCleanups);
  }

  #begin(input: Input): void {
    this.input = input;
    this.#awaitRest();
  }

  #onWheel({ deltaX, deltaY, deltaMode }: WheelEvent): void {
    this.#wheelDistance += Math.hypot(deltaX, deltaY) * (deltaMode ? WHEEL_UNIT : 1);
    this.#isPointerDown = false;
    this.#begin('step');
  }

  #onPointerDown(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    this.#isPointerDown = true;
    // The content fills the scroller, so only its scrollbar leaves the scroller itself as the target.
    const hit = event.composedPath()[0];
    const isOnBar = hit === this.target || hit === this.#node.ownerDocument.documentElement;
    this.#begin(isOnBar ? 'thumb' : 'step');
  }

  #onTouchStart(event: TouchEvent): void {
    this.isTouching = true;
    this.#begin('touch');
    const onEnd = ({ touches }: TouchEvent): void => {
      if ([...(touches ?? [])].some((touch) => touch.target === touched)) return;
      this.isTouching = false;
      cleanUp(this.#touchCleanups);
      this.#awaitRest();
    };
    // Touch events go to the touched node even after its row has left the DOM, and then do not bubble to us.
    const touched = event.composedPath()[0] as EventTarget;
    cleanUp(this.#touchCleanups);
    for (const target of [touched, this.target]) {
      this.#touchCleanups.push(listen(target, 'touchend', onEnd), listen(target, 'touchcancel', onEnd));
    }
    // A finger whose moves are cancelled drags something, and so starts no fling that a write could stop.
    const onMove = (move: TouchEvent): unknown => (this.isTouching &&= !move.defaultPrevented);
    this.#touchCleanups.push(listen(this.target, 'touchmove', onMove, { passive: true }));
  }

  #awaitRest(): void {
    if (this.#isAtRest) this.startTime = performance.now();
    this.#isAtRest = false;
    this.#cancelRest?.();
    this.#cancelRest = undefined;
    this.#quiet.start(REST_AFTER);
  }

  #rest(): void {
    if (this.isTouching || this.#isPointerDown) return;
    this.input = undefined;
    this.isMoving = this.isStepping = false;
    this.#isAtRest = true;
    this.#wheelDistance = 0;
    this.#onRest();
  }
}
