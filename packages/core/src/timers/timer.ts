import type { Engine } from '../game/engine.js';
import { type CalendarTime, nextOccurrence } from '../time/calendar.js';
import { gameNow } from '../time/game-time.js';

/** When a script or a task next fires. It is a stored field, so it is undone and saved like any other. */
export type Timer =
  /** At this runtime. */
  | { readonly due: number }
  /** At this game-clock time. */
  | { readonly gameDue: number }
  /** Paused, with this many milliseconds to go. */
  | { readonly left: number };

/** How a timer comes round again: after so many milliseconds, or by the game's calendar. */
export type Rhythm = number | CalendarTime;

const MIN_INTERVAL_MS = 10;

export function checkInterval(ms: number): number {
  if (ms >= MIN_INTERVAL_MS) return ms;
  throw new RangeError(`An interval must be at least ${MIN_INTERVAL_MS / 1000} seconds.`);
}

/** Real milliseconds until it fires. Less than zero if it is late. */
export function timeLeft(engine: Engine, timer: Timer): number {
  if ('left' in timer) return timer.left;
  if ('due' in timer) return timer.due - engine.ledger.runtime;
  return Math.ceil((timer.gameDue - gameNow(engine)) / engine.config.time.factor);
}

/**
 * The next beat still to come. It is counted from when the last was due, so lateness never adds up,
 * and beats that were missed altogether are dropped, so there is never a burst.
 */
export function nextBeat(engine: Engine, rhythm: Rhythm, last?: Timer): Timer {
  if (typeof rhythm !== 'number') {
    // A timer can come a millisecond early, and must not then find its own time still to come.
    const now = engine.game.time.now();
    const early = last && 'gameDue' in last ? Math.max(0, last.gameDue - now.toMillis()) : 0;
    return { gameDue: nextOccurrence(rhythm, now.plus(early)).toMillis() };
  }
  const now = engine.ledger.runtime;
  const from = last && 'due' in last ? last.due : now;
  return { due: from + (Math.floor((now - from) / rhythm) + 1) * rhythm };
}

/** Counting every ticker's beats from the beginning of the world is what makes them shared. */
export function nextTick(engine: Engine, every: number): Timer {
  return nextBeat(engine, every, { due: 0 });
}

export function paused(engine: Engine, timer: Timer): Timer {
  return { left: Math.max(0, timeLeft(engine, timer)) };
}

/** A calendar's times are fixed, so it goes on from the next of them. */
export function resumed(engine: Engine, timer: Timer, rhythm?: Rhythm): Timer {
  if (typeof rhythm === 'object') return nextBeat(engine, rhythm);
  return { due: engine.ledger.runtime + timeLeft(engine, timer) };
}
