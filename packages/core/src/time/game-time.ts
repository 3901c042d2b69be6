import { DateTime, Duration } from 'luxon';
import type { Engine } from '../game/engine.js';
import type { Callback, HasMethod, Task } from '../timers/task.js';
import { type CalendarTime, nextOccurrence } from './calendar.js';

/** `game.time`: the clock inside the story, and how long the game has run. See `time` in config.ts. */
export class GameTime {
  /** @internal */
  constructor(private readonly engine: Engine) {}

  /** The game's date and time, in the game's zone. */
  now(): DateTime {
    return DateTime.fromMillis(Math.floor(gameNow(this.engine)), {
      zone: this.engine.config.time.zone,
    });
  }

  /** The real date and time. Unlike `DateTime.now()`, it follows a test's clock. */
  realNow(): DateTime {
    return DateTime.fromMillis(this.engine.clock.now());
  }

  /** How many game seconds pass in a real one. */
  get factor(): number {
    return this.engine.config.time.factor;
  }

  /** Real time since the last cold start. Reloads do not reset it. */
  get uptime(): Duration {
    return Duration.fromMillis(this.engine.ledger.uptime);
  }

  /** All the real time for which this world has been running. */
  get runtime(): Duration {
    return Duration.fromMillis(this.engine.ledger.runtime);
  }

  /**
   * Calls back at a game-clock time: once for a DateTime, and each time round for a CalendarTime.
   * Naming a method makes it persistent, and scheduling the same one again replaces it.
   *
   * @example
   * game.time.schedule({ minute: 0 }, bell, 'chime');
   */
  schedule(when: CalendarTime | DateTime, callback: () => unknown): Task;
  schedule<Name extends string, Args extends unknown[]>(
    when: CalendarTime | DateTime,
    target: HasMethod<Name, Args>,
    method: Name,
    ...args: Args
  ): Task;
  schedule(when: CalendarTime | DateTime, ...callback: Callback): Task {
    const isOnce = DateTime.isDateTime(when);
    const gameDue = (isOnce ? when : nextOccurrence(when, this.now())).toMillis();
    if (Number.isNaN(gameDue)) throw new RangeError('That DateTime is not valid.');
    const purpose = isOnce
      ? { type: 'event' as const, at: gameDue }
      : { type: 'event' as const, calendar: { ...when } };
    return this.engine.tasks.add(purpose, callback, { gameDue });
  }
}

/** The game's time in milliseconds since 1970, with its fraction. */
export function gameNow({ config, ledger, root }: Engine): number {
  const { epoch, zone } = config.time;
  const start = epoch === undefined ? root.created : DateTime.fromISO(epoch, { zone });
  return start.toMillis() + ledger.gameElapsed;
}
