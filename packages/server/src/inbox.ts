// Short slices let the portal deliver the first answers while the rest are being worked out, so that
// both processes are busy at once. But each is followed by a commit, so a slow disk needs long ones.
const SLICE_PER_COMMIT = 2;
const SHORTEST_SLICE_MS = 1;
const LONGEST_SLICE_MS = 50;

/** What portals have sent, in order. It is worked through a slice at a time. */
export class Inbox {
  readonly #waiting: (() => void)[] = [];
  #isHeld = false;
  #isDue = false;

  constructor(private readonly commitMs: () => number) {}

  add(work: () => void): void {
    this.#waiting.push(work);
    this.#workSoon();
  }

  /** Starts nothing more until `release`. */
  hold(): void {
    this.#isHeld = true;
  }

  release(): void {
    this.#isHeld = false;
    this.#workSoon();
  }

  #workSoon(): void {
    if (this.#isDue || this.#isHeld || this.#waiting.length === 0) return;
    this.#isDue = true;
    setImmediate(() => this.#work());
  }

  #work(): void {
    const slice = Math.max(SHORTEST_SLICE_MS, SLICE_PER_COMMIT * this.commitMs());
    const end = performance.now() + Math.min(slice, LONGEST_SLICE_MS);
    let started = 0;
    try {
      while (!this.#isHeld && started < this.#waiting.length) {
        this.#waiting[started++]?.();
        if (performance.now() >= end) break;
      }
    } finally {
      this.#waiting.splice(0, started);
      this.#isDue = false;
      this.#workSoon();
    }
  }
}
