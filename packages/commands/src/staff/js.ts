import { inspect } from 'node:util';
import * as mudlark from '#core';
import { type Actor, escapeMarkup } from '#core';
import { showValue } from '../building/values.js';
import { StaffCommand } from './staff-command.js';

/** Evaluates code with the run of the machine, so only for the owner, and only when typed. */
export class CmdJs extends StaffCommand<Actor> {
  override key = 'js';
  override category = 'System';
  override locks = 'cmd:superuser()';
  override help = `
    Run JavaScript inside the game.

    Usage:
      js <code>

    The code has me, here, game and mudlark (the framework's exports). It is a
    turn like any other, so if it throws, what it changed is undone. "allowJs:
    false" in config.ts turns this command off.

    Example:
      js game.objects.all(mudlark.DefaultRoom).length
  `;

  override func(): void {
    // Not left to the lock alone: this is the run of the whole machine, and `force` must not reach it.
    if (!this.game.config.allowJs || !this.caller.isSuperuser || !this.isTyped)
      this.fail('That is turned off.');
    const { caller: me, game } = this;
    const scope = {
      me,
      game,
      mudlark,
      here: 'location' in me ? me.location : null,
      code: this.typedArgs.trim() || this.failUsage(),
    };
    // A direct eval gives the value of the last statement. Made this way, it sees only those names.
    const run = Reflect.construct(Function, [...Object.keys(scope), 'return eval(code)']) as (
      ...args: unknown[]
    ) => unknown;
    try {
      const result = run(...Object.values(scope));
      if (result instanceof Promise)
        result.then(
          (value) => this.msg(showValue(value)),
          (error) => this.msg(escapeMarkup(inspect(error))),
        );
      else this.msg(showValue(result));
    } catch (error) {
      this.fail(`|r${escapeMarkup(String(error))}`);
    }
  }
}
