// A UnixCommand declares its arguments, and its `func` runs only once a line has satisfied them.
// Parsing, error messages and help all come from that one declaration.
import { type Actor, Command, dedent, type DefaultObject, type Message } from '#core';
import { ArgumentParser } from './argument-parser.js';

/**
 * A command in the form `name positional -s --long value`.
 *
 * @example
 * export class CmdPlant extends UnixCommand {
 *   key = 'plant';
 *   help = 'Plant a tree or plant.';
 *   initParser(parser: ArgumentParser) {
 *     return parser.addArgument('key').addArgument('-a', '--age', { type: 'int', default: 1 });
 *   }
 *   func() {
 *     this.msg(`You plant ${this.opts.key}, aged ${this.opts.age}.`);
 *   }
 * }
 */
export class UnixCommand<Caller extends Actor = DefaultObject> extends Command<Caller> {
  /** There are no switches here, and `plant/hidden` must not plant something called "/hidden". */
  override argRegex: RegExp | undefined = /^(\s|$)/;

  /** The parsed arguments, typed by what `initParser` returns. */
  declare opts: ReturnType<this['initParser']>['parsed'];

  /** Adds the arguments, and returns the end of the chain. Called each run, with `caller` set. */
  initParser(parser: ArgumentParser): ArgumentParser<object> {
    return parser;
  }

  /** Fills in `opts`. Override `initParser` rather than this. */
  override parse(): void {
    const result = this.#parser().parse(this);
    if (result.wantsHelp) {
      // Failing would stop `func` too, but cannot send a Layout. Each run has its own instance.
      this.func = () => this.showHelp(result.help);
      this.atPostCmd = () => {};
    } else {
      this.opts = result.opts;
    }
  }

  /** Answers `-h` and `--help`, in place of `func`. After a sub-command, `help` is that one's. */
  showHelp(help: Message): void | Promise<void> {
    this.msg(help);
  }

  /** The first line of `help`, then the usage and the arguments, then the rest of `help`. */
  override getHelp(): Message {
    const [description = '', ...rest] = dedent(this.help).split('\n');
    const epilog = dedent(rest.join('\n'));
    return this.#parser().formatHelp(this.key, { description, epilog });
  }

  /** Fails with the usage line. */
  override failUsage(): never {
    return this.fail(this.#parser().formatUsage(this.key));
  }

  #parser(): ArgumentParser<object> {
    const parser = new ArgumentParser();
    // Games run without a type check, and an author used to Evennia may leave out the `return`.
    return this.initParser(parser) ?? parser;
  }
}
