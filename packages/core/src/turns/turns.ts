// A turn is one all-or-nothing piece of play: a typed line, or a timer firing.
//
// While a turn is open, each change to stored state leaves a way to undo it (`change`), and each
// message waits (`afterCommit`). A turn that throws runs its undo steps backwards and drops its
// messages. One that finishes hands its messages to the committer.

type Step = () => void;

/** Told of a turn's error after the turn has been undone. */
export type ErrorHandler = (error: unknown) => void;

export interface TurnEvents {
  /** Takes the effects of each turn that finishes. */
  finished(effects: Step[]): void;
  /** Takes the errors that nobody else is waiting for. */
  readonly failed: ErrorHandler;
  timed(ms: number): void;
}

export class Turn {
  readonly undo: Step[] = [];
  readonly effects: Step[] = [];
  /** Work to do last, while the turn can still be undone. Adding the same key twice does it once. */
  lastSteps: Map<unknown, Step> | null = null;
  failure: { error: unknown; handler: ErrorHandler } | null = null;
  lingers = false;

  constructor(
    readonly onError: ErrorHandler,
    readonly onEnd?: Step,
  ) {}
}

const MAX_LAST_STEP_ROUNDS = 50;

const OUTSIDE_A_TURN =
  'Stored state can only change inside a turn. In a command, pause with ' +
  '"await this.until(promise)" instead of a bare await; anywhere else, wrap the change in ' +
  '"game.atomic(() => { ... })".';

export class Turns {
  #open: Turn | null = null;
  readonly #waiting: { work: Step; turn: Turn }[] = [];
  #running = false;

  constructor(
    private readonly events: TurnEvents,
    /** For tests: a change outside a turn becomes a turn of its own, instead of an error. */
    private readonly allowLooseChanges: boolean,
  ) {}

  get current(): Turn | null {
    return this.#open;
  }

  /** Runs `work` as a turn of its own: now, or as soon as the open turn has ended. */
  enqueue(work: Step, onError: ErrorHandler = this.events.failed, onEnd?: Step): void {
    this.#waiting.push({ work, turn: new Turn(onError, onEnd) });
    this.#runWaiting();
  }

  /** Runs `work` now. If it throws, what it did is undone, and the error goes on to the caller. */
  atomic<T>(work: () => T): T {
    const outer = this.#open;
    const turn = outer ?? (this.#open = new Turn(this.events.failed));
    const [undoMark, effectMark] = [turn.undo.length, turn.effects.length];
    try {
      const result = work();
      if (!outer) this.#runLastSteps(turn);
      return result;
    } catch (error) {
      rollBack(turn, undoMark, effectMark);
      throw error;
    } finally {
      if (!outer) {
        this.#endSoon(turn);
        this.#runWaiting();
      }
    }
  }

  /** Makes a change that `undo` takes back. Every change to stored state comes through here. */
  change<T>(apply: () => T, undo: Step): T {
    if (this.#open) {
      this.#open.undo.push(undo);
      return apply();
    }
    if (!this.allowLooseChanges) throw new Error(OUTSIDE_A_TURN);
    return this.atomic(() => this.change(apply, undo));
  }

  /** Runs `effect` once all that has been done so far is on disk, unless this turn is undone. */
  afterCommit(effect: Step): void {
    if (this.#open) this.#open.effects.push(effect);
    else this.events.finished([effect]);
  }

  /** Runs `step` at the end of the open turn, as part of it, and once for each `key`. */
  beforeEnd(key: unknown, step: Step): void {
    if (!this.#open) return;
    const steps = (this.#open.lastSteps ??= new Map<unknown, Step>());
    if (!steps.has(key)) steps.set(key, step);
  }

  /**
   * Keeps the open turn open until the promise callbacks now pending have all run. An async function
   * runs on, and reports a throw, only in those callbacks; no socket or timer can get in between.
   */
  linger(): void {
    if (this.#open) this.#open.lingers = true;
  }

  /** Reports an error that arrived through a promise, undoing `turn` if it is still open. */
  fail(turn: Turn | null, error: unknown, handler: ErrorHandler): void {
    if (turn && turn === this.#open && !turn.failure) turn.failure = { error, handler };
    else this.enqueue(() => handler(error));
  }

  #runWaiting(): void {
    if (this.#running) return;
    this.#running = true;
    try {
      while (!this.#open) {
        const next = this.#waiting.shift();
        if (!next) return;
        this.#open = next.turn;
        const started = performance.now();
        attempt(next.turn, next.work);
        this.events.timed(performance.now() - started);
        this.#endSoon(next.turn);
      }
    } finally {
      this.#running = false;
    }
  }

  #endSoon(turn: Turn): void {
    if (!turn.lingers) return this.#end(turn);
    // A tick queued from a microtask runs only when the microtask queue is empty.
    queueMicrotask(() =>
      process.nextTick(() => {
        turn.lingers = false;
        this.#end(turn);
        this.#runWaiting();
      }),
    );
  }

  #end(turn: Turn): void {
    if (turn.lastSteps && !turn.failure) {
      attempt(turn, () => this.#runLastSteps(turn));
      // One of those steps may have started an async command.
      return this.#endSoon(turn);
    }
    const { failure } = turn;
    if (failure) rollBack(turn, 0, 0);
    this.#open = null;
    if (failure) {
      // Telling someone runs hooks, so it is a turn too, and it comes before any other.
      const apology = new Turn(this.events.failed, turn.onEnd);
      this.#waiting.unshift({ work: () => failure.handler(failure.error), turn: apology });
    } else {
      this.events.finished(turn.effects);
      turn.onEnd?.();
    }
  }

  #runLastSteps(turn: Turn): void {
    for (let round = 1; turn.lastSteps; round++) {
      const steps = turn.lastSteps;
      turn.lastSteps = null;
      if (round > MAX_LAST_STEP_ROUNDS) {
        throw new Error(`Monitors set each other off ${MAX_LAST_STEP_ROUNDS} times in one turn.`);
      }
      for (const step of steps.values()) step();
    }
  }
}

function attempt(turn: Turn, work: Step): void {
  try {
    work();
  } catch (error) {
    turn.failure ??= { error, handler: turn.onError };
  }
}

function rollBack(turn: Turn, undoMark: number, effectMark: number): void {
  while (turn.undo.length > undoMark) turn.undo.pop()?.();
  turn.effects.length = effectMark;
}
