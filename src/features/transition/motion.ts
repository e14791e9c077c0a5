/** How an element differs from its look at rest: pixels along the scroll axis and across it, and its opacity. */
export interface Pose {
  along: number;
  across: number;
  opacity: number;
}

export const AT_REST: Pose = { along: 0, across: 0, opacity: 1 };

/** What all motions of a list share. */
export interface Manner {
  /** Milliseconds. */
  duration: number;
  /** The CSS transform for a pose. */
  transformOf(pose: Pose): string;
}

/** One animation of a row and its annex, or of a header. It knows how far it has come without asking for a style. */
export class Motion {
  readonly #from: Pose;
  readonly #to: Pose;
  readonly #animations: Animation[];

  /** @param onEnd Hears of its end, also where the page has finished or cancelled the animation, but not of `cancel`. */
  constructor(elements: readonly HTMLElement[], from: Pose, to: Pose, manner: Manner, onEnd: () => void) {
    this.#from = from;
    this.#to = to;
    const keyframeOf = (pose: Pose, offset: number): Keyframe => ({
      offset,
      ...((from.along || from.across) && { transform: manner.transformOf(pose) }),
      ...(from.opacity !== to.opacity && { opacity: pose.opacity }),
    });
    // With no last keyframe, it ends at whatever the page's own styles say.
    const keyframes = to === AT_REST ? [keyframeOf(from, 0)] : [keyframeOf(from, 0), keyframeOf(to, 1)];
    const timing = {
      duration: manner.duration,
      easing: 'ease-out',
      // WebKit may start an animation some milliseconds ahead of its clock. Unfilled, the row would flash at its end.
      fill: to === AT_REST ? 'backwards' : 'both',
    } as const;
    this.#animations = elements.map((element) => element.animate(keyframes, timing));
    Object.assign(this.#animations[0] as Animation, { onfinish: onEnd, oncancel: onEnd });
  }

  get pose(): Pose {
    const progress = this.#animations[0]?.effect?.getComputedTiming().progress ?? 1;
    const between = (name: keyof Pose): number => this.#from[name] + (this.#to[name] - this.#from[name]) * progress;
    return { along: between('along'), across: between('across'), opacity: between('opacity') };
  }

  cancel(): void {
    for (const animation of this.#animations) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
  }
}
