export interface TransitionConfig {
  /** Milliseconds. The default is 200. */
  duration?: number | undefined;
}
