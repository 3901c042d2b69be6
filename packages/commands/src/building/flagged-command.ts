import { dedent, type Message } from '#core';
import { ArgumentParser } from '#unix-command';
import { BuildingCommand } from './building-command.js';

/**
 * A building command that can be typed in Evennia's way or with unix-style flags. Either way, `func`
 * finds the same `opts`. A line is read the unix way only if one of the flags is a word of it.
 *
 * @example
 * export class CmdDigDark extends CmdDig {
 *   initParser(parser: ArgumentParser) {
 *     return super.initParser(parser).addArgument('--dark', { action: 'storeTrue' });
 *   }
 *   protected fromSwitches() {
 *     return { ...super.fromSwitches(), dark: false };
 *   }
 * }
 */
export abstract class FlaggedCommand extends BuildingCommand {
  /** What the line asked for, typed by what `initParser` returns. */
  declare opts: ReturnType<this['initParser']>['parsed'];

  /** Adds the flags and returns the end of the chain, as in a `UnixCommand`. */
  abstract initParser(parser: ArgumentParser): ArgumentParser<object>;

  /** The `opts` of a line without flags, from `switches`, `lhs` and `rhs`. It must give them all. */
  protected abstract fromSwitches(): object;

  override parse(): void {
    super.parse();
    const parser = this.initParser(new ArgumentParser());
    if (!parser.hasFlag(this.args)) {
      this.opts = this.fromSwitches();
      return;
    }
    const line = [this.args, ...this.switches.map((name) => `--${name}`)].join(' ');
    const result = parser.parse(this, line);
    if (result.wantsHelp) this.func = (): void => this.msg(result.help);
    else this.opts = result.opts;
  }

  override getHelp(): Message {
    const description = `${dedent(this.help)}\n\nOr, with flags:`;
    return this.initParser(new ArgumentParser()).formatHelp(this.key, { description });
  }

  /** Whether the line has this switch, which is named in full. */
  protected hasSwitch(name: string): boolean {
    return this.switches.includes(name);
  }
}
