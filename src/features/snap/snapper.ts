import type { FeatureContext } from '../../builder/context.js';
import { Countdown } from '../../common/countdown.js';
import { type Cleanup, listen } from '../../common/listen.js';
import { ownerOfEvent } from '../../core/input/event-target.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { type Anchor, isFollowing } from '../../core/scroll/anchor.js';
import type { Input } from '../../core/scroll/gesture.js';
import { isAligned, type Stop, type Stops, TOLERANCE } from './stops.js';

/** Milliseconds for a glide to a stop. */
const DURATION = 300;
/** Milliseconds for which the list has to stand still after a move that was no gesture. */
const PAUSE = 150;
/** A wheel or a key that has moved the list this many pixels from its stop is meant to take it to the next. */
const LEAST_STEP = 20;
/** The same for a finger, as a share of the way there. */
const LEAST_SWIPE = 0.2;

/** The last place of rest: its item, and how many pixels past the start of that the view began. */
interface Rest {
  index: number;
  offset: number;
}

/**
 * Takes the list to a stop once the browser has finished scrolling it. CSS scroll snapping cannot do that here: it knows
 * only the rows that are drawn, and would pull every far scroll back to them.
 */
export class Snapper<T> {
  /** Outlasts the setup, so that a new config is no new rest. */
  readonly #rest: Rest;
  /** A list that has never been shown has no stops yet, so its steps wait. A later move takes their place. */
  readonly #early: { directions: (1 | -1)[]; moves: number };
  /** The anchor of a jump from before this setup, whose alignment no longer holds. */
  #outdated: Anchor | undefined;
  /** The place's position and count of moves in the last frame. */
  #position: number;
  #moves: number;
  /** Whether the list has been scrolled since it last rested. */
  #hasMoved = false;
  /** What is known of the gesture that is under way, or that has just ended. */
  #gesture: { input: Input; focused?: DrawnRow | undefined } | undefined;
  /** True while the thumb of the custom scrollbar is held, which is no part of the scroller and so of no gesture. */
  #isHeld = false;
  readonly #pause = new Countdown(() => this.#context.update(() => this.#isBusy || this.#settle()));
  readonly #context: FeatureContext<T>;
  readonly #stops: Stops<T>;

  constructor(context: FeatureContext<T>, stops: Stops<T>) {
    const { anchor, position, moves } = context.place;
    this.#context = context;
    this.#stops = stops;
    this.#rest = context.retain('vlist:snap rest', () => ({ index: 0, offset: 0 }));
    this.#early = context.retain('vlist:snap steps', () => ({ directions: [], moves }));
    this.#outdated = isAligned(anchor) && anchor.align !== stops.align ? anchor : undefined;
    this.#position = position;
    this.#moves = moves;
  }

  readonly connect = (): Cleanup[] => {
    const { root, viewport } = this.#context.dom;
    const release = (): void => {
      if (this.#isHeld) this.#pause.start(0);
      this.#isHeld = false;
    };
    const options = { capture: true };
    return [
      listen(
        root,
        'pointerdown',
        (event) => (this.#isHeld = !event.button && !event.composedPath().includes(viewport)),
        options,
      ),
      listen(root.ownerDocument, 'pointerup', release, options),
      listen(root.ownerDocument, 'pointercancel', release, options),
      listen(
        root,
        'focusin',
        (event) => (this.#gesture = { input: 'step', focused: ownerOfEvent(this.#context, event) }),
      ),
    ];
  };

  readonly stop = (): void => this.#pause.stop();

  readonly onFrame = (): void => {
    const { place, frame } = this.#context;
    this.#hasMoved ||= place.moves !== this.#moves && Math.abs(place.position - this.#position) > TOLERANCE;
    this.#moves = place.moves;
    this.#position = place.position;
    if (this.#early.directions.length && this.#takeEarlySteps()) return;
    const { input, isMoving } = frame.gesture;
    if (input || isMoving) (this.#gesture ??= { input }).input = input;
    // No frame tells of a glide that is cancelled.
    if (place.destination) this.#pause.start(PAUSE);
    if (this.#isBusy) return;
    // A script that moves the list step by step has no gesture whose end could be waited for.
    if (this.#hasMoved && !this.#gesture && !isAligned(place.anchor)) this.#pause.start(PAUSE);
    else this.#settle();
  };

  /** Goes on from where the list is heading, so that quick calls add up. */
  step(direction: 1 | -1): void {
    const { update, place, geometry, jumps, frame } = this.#context;
    const early = this.#early;
    update(() => {
      if (!geometry.count) return;
      if (frame.isVisible || frame.view.size) {
        const anchor = this.#stepFrom(place.destination ?? place.anchor, direction);
        return anchor && jumps.glide(anchor, DURATION);
      }
      if (early.moves !== place.moves) Object.assign(early, { moves: place.moves, directions: [] });
      early.directions.push(direction);
    });
  }

  #stepFrom(from: Anchor, direction: 1 | -1): Anchor | undefined {
    const { geometry, config, model } = this.#context;
    const wraps = config.wrap && !model.source.isOpenEnded;
    const otherEnd = direction > 0 ? 0 : geometry.count - 1;
    const index = this.#stops.beyond(from, direction) ?? (wraps ? otherEnd : undefined);
    return index === undefined ? undefined : this.#stops.anchorOf(index);
  }

  /** Returns whether they lead anywhere. */
  #takeEarlySteps(): boolean {
    const { place, geometry, jumps } = this.#context;
    const directions = this.#early.directions.splice(0);
    if (this.#early.moves !== place.moves || !geometry.count) return false;
    let anchor: Anchor | undefined;
    for (const direction of directions) anchor = this.#stepFrom(anchor ?? place.anchor, direction) ?? anchor;
    if (anchor) jumps.to(anchor);
    return !!anchor;
  }

  get #isBusy(): boolean {
    const { place, frame } = this.#context;
    return this.#isHeld || !!frame.gesture.input || frame.gesture.isMoving || !!place.destination || !frame.isVisible;
  }

  /** Tells of the rest if the list is at a stop, and otherwise sends it to one. */
  #settle(): void {
    const { place, geometry, frame, jumps, model, points } = this.#context;
    const stops = this.#stops;
    const { anchor, position } = place;
    const gesture = this.#gesture;
    this.#gesture = undefined;
    this.#pause.stop();
    const last = geometry.count - 1;
    // A jump or a snapshot may be waiting for its item.
    const isWaiting =
      anchor.align === 'raw' ? !model.source.isLoaded(anchor.index) : isAligned(anchor) && anchor.index > last;
    if (last < 0 || isWaiting || !place.isSettled) return;
    if (anchor === this.#outdated) {
      this.#outdated = undefined;
      return jumps.glide(stops.anchorOf(anchor.index), DURATION);
    }

    // Several items may have their stop at an end. A page can also be scrolled beyond the list, and is left alone there.
    const [least, most] = isAligned(anchor)
      ? [place.limit(-Infinity, frame.view), place.limit(Infinity, frame.view)]
      : [0, geometry.size - frame.view.size];
    if (position < least + TOLERANCE) return this.#tell(0);
    if (position > most - TOLERANCE) {
      const end = stops.anchorOf(last);
      const mayTie = !isAligned(anchor) && !isFollowing(place) && points.scroll.scrollsItself;
      if (mayTie && stops.positionOf(end) > most - TOLERANCE) jumps.to(end);
      return this.#tell(last);
    }
    if (isAligned(anchor)) return this.#tell(anchor.index);
    const edgeItem = stops.besideOtherContent();
    if (edgeItem !== undefined) return this.#tell(edgeItem);

    // The browser has scrolled to show the focus, which has to stay in view.
    const focused = gesture?.focused?.index ?? -1;
    const isRevealed =
      this.#hasMoved && gesture?.input === 'step' && place.visible.some((box) => box.index === focused);
    const target = (isRevealed && stops.showing(focused)) || this.#choose(gesture?.input)?.anchor;
    if (!target) return;
    if (Math.abs(stops.positionOf(target) - position) > TOLERANCE) jumps.glide(target, DURATION);
    // Tied to its item, the view stays at the stop through a resize.
    else if (isAligned(target)) jumps.to(target);
    else this.#tell(target.index);
  }

  /** The nearest stop, unless that would undo a step or a swipe of the reader's. */
  #choose(input: Input): Stop | undefined {
    const { place, geometry, frame } = this.#context;
    const { index, offset } = this.#rest;
    const nearest = this.#stops.nearest();
    if (!nearest || (input !== 'step' && input !== 'touch') || !place.shown.some((box) => box.index === index))
      return nearest;
    if (Math.abs(geometry.box(index).offset + offset - nearest.position) > 1) return nearest;
    const direction = frame.direction === 'down' ? 1 : -1;
    const onward = this.#stops.nearest((position) => (position - place.position) * direction > 0);
    if (!onward) return nearest;
    const least = input === 'step' ? LEAST_STEP : Math.abs(onward.position - nearest.position) * LEAST_SWIPE;
    return (place.position - nearest.position) * direction > least ? onward : nearest;
  }

  #tell(item: number): void {
    const { place, geometry, emitter } = this.#context;
    const index = this.#stops.leadOf(item);
    if (this.#hasMoved || index !== this.#rest.index) emitter.emit('snap:change', { index });
    this.#hasMoved = false;
    Object.assign(this.#rest, { index, offset: place.position - geometry.box(index).offset });
  }
}
