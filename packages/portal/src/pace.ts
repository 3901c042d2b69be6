// How many seconds' worth of commands may come at once, as in a paste.
const BURST_SECONDS = 5;

/** Holds a connection to an average number of commands a second. */
export class Pace {
  /** When the commands so far would have been over, had they come at exactly the allowed rate. */
  #busyUntil = 0;

  constructor(private readonly perSecond: number) {}

  /** Counts a command and gives 0, or else gives the milliseconds until one may be counted. */
  claim(now: number): number {
    const until = Math.max(now, this.#busyUntil) + 1000 / this.perSecond;
    const wait = until - now - BURST_SECONDS * 1000;
    if (wait > 0) return wait;
    this.#busyUntil = until;
    return 0;
  }
}
