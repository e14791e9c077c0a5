interface Entry {
  run(): void;
  /** Only a change of a value can be taken back. */
  undo?(): void;
}

function undoAll(entries: readonly Entry[]): void {
  for (const entry of [...entries].reverse()) entry.undo?.();
}

/**
 * The calls that wait for code, and the changes of values between them. A value is set at once, so that it reads back.
 * Taking those back and going through all in order gives each call the settings that it was made under.
 */
export class Backlog {
  isRunning = false;
  readonly #entries: Entry[] = [];

  get isEmpty(): boolean {
    return !this.#entries.length;
  }

  addCall(run: () => void): void {
    this.#entries.push({ run });
  }

  /** Runs `work` now, and has `pass` make its calls when their turn comes. */
  addGroup(work: () => void, pass: (calls: () => void) => void): void {
    const start = this.#entries.length;
    try {
      work();
    } finally {
      const entries = this.#entries.splice(start);
      this.#entries.push({
        run: () => pass(() => entries.forEach((entry) => entry.run())),
        undo: () => undoAll(entries),
      });
    }
  }

  noteChange(undo: () => void, run: () => void): void {
    if (!this.isEmpty) this.#entries.push({ run, undo });
  }

  /** @param report Gets what a call throws, since its caller is long gone. */
  run(report: (error: unknown) => void): void {
    const entries = this.#entries.splice(0);
    this.isRunning = true;
    undoAll(entries);
    for (const entry of entries) {
      try {
        entry.run();
      } catch (error) {
        report(error);
      }
    }
    this.isRunning = false;
  }
}
