import { dedent, type Message } from '#core';
import type { ArgumentParser } from '#unix-command';
import { BuildingCommand } from './building-command.js';

/**
 * A building command that can be typed in Evennia's way or with unix-style flags. Either way, `func`
 * finds the same `opts`. A line is read the unix way only if one of the flags is a word of it.
 */
export abstract class FlaggedCommand<Opts extends object> extends BuildingCommand {
  abstract readonly flags: ArgumentParser<Opts>;
  declare opts: Opts;

  /** What a line without flags means, from `switches`, `lhs` and `rhs`. */
  protected abstract fromSwitches(): Opts;

  override parse(): void {
    super.parse();
    if (!this.flags.hasFlag(this.args)) {
      this.opts = this.fromSwitches();
      return;
    }
    const result = this.flags.parse(
      this,
      [this.args, ...this.switches.map((name) => `--${name}`)].join(' '),
    );
    if (result.wantsHelp) this.func = (): void => this.msg(this.getHelp());
    else this.opts = result.opts;
  }

  override getHelp(): Message {
    return {
      render: (viewport) =>
        this.flags
          .formatHelp(this.key, { description: `${dedent(this.help)}\n\nOr, with flags:` })
          .render(viewport),
    };
  }

  protected has(name: string): boolean {
    return this.switches.includes(name);
  }
}
