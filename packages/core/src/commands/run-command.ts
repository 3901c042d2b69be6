import type { Actor } from '../game/actor.js';
import type { Engine } from '../game/engine.js';
import { apologise } from '../turns/apology.js';
import { Refusal } from '../turns/refusal.js';
import type { Command } from './command.js';
import { Cancelled } from './pauses.js';

/**
 * Runs a command's hooks in order. A refusal undoes this command alone, even if another ran it, and
 * gives false. Any other error goes on up, and undoes the whole turn. So does the refusal of an async
 * command, which is heard of only after whatever ran it has gone on.
 */
export function runCommand(engine: Engine, command: Command<Actor>): boolean {
  try {
    engine.turns.atomic(() => {
      const stops = command.atPreCmd();
      if (stops instanceof Promise) {
        stops.catch(() => undefined);
        throw new TypeError(
          `atPreCmd cannot be async. In "${command.key}", pause in func instead.`,
        );
      }
      if (stops === true) return;
      command.parse();
      const result = command.func();
      if (result) follow(engine, command, result);
      else command.atPostCmd();
    });
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    command.msg(error.message);
    return false;
  }
}

/** Sees an async command through, so that a throw undoes the stretch in which it happened. */
function follow(engine: Engine, command: Command<Actor>, result: Promise<void>): void {
  const { turns, pauses } = engine;
  pauses.beginStretch(command);
  // `func() { return this.msg(...) }` may give anything at all.
  Promise.resolve(result)
    .then(() => {
      if (turns.current && turns.current === pauses.stretchOf(command)) command.atPostCmd();
      else turns.enqueue(() => command.atPostCmd(), explain);
    })
    .catch((error: unknown) => {
      if (!(error instanceof Cancelled)) turns.fail(pauses.stretchOf(command), error, explain);
    })
    .finally(() => pauses.withdrawQuestions(command));

  function explain(error: unknown): void {
    if (error instanceof Refusal) command.msg(error.message);
    else apologise(engine, error, command.connection ?? command.caller);
  }
}
