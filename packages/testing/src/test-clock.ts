import type { TimeSpan } from '#core';
import { toMillis } from '#core/host';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that stands still until a test moves it. */
export class TestClock {
  #now = Date.UTC(2030, 0, 1, 12);
  readonly #timers = new Set<Timer>();

  /** @internal */
  constructor(
    private readonly act: (step: () => Promise<void>) => Promise<void>,
    private readonly settle: () => Promise<void>,
  ) {}

  /** The real time as the game sees it, in milliseconds since 1970. */
  now(): number {
    return this.#now;
  }

  /**
   * How the engine sets a timer. It gives a function that cancels it.
   * @internal
   */
  after(ms: number, callback: () => void): () => void {
    const timer = { due: this.#now + Math.max(0, ms), callback };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  /**
   * Moves time on, firing each timer at its own moment.
   *
   * @example
   * await game.clock.advance({ minutes: 5 });
   */
  advance(span: TimeSpan): Promise<void> {
    return this.act(async () => {
      const end = this.#now + toMillis(span);
      for (let next; (next = this.#earliest()) && next.due <= end; await this.settle()) {
        this.#timers.delete(next);
        this.#now = Math.max(this.#now, next.due);
        next.callback();
      }
      this.#now = end;
    });
  }

  /** Moves time on with nothing firing, as if the machine had been asleep. */
  skip(span: TimeSpan): void {
    this.#now += toMillis(span);
  }

  /**
   * The timers of a server that has ended go with it.
   * @internal
   */
  clearTimers(): void {
    this.#timers.clear();
  }

  #earliest(): Timer | undefined {
    let earliest: Timer | undefined;
    for (const timer of this.#timers) if (!earliest || timer.due < earliest.due) earliest = timer;
    return earliest;
  }
}
