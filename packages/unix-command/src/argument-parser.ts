// A parser is built by a chain of calls. Each returns the same parser under a type that knows one
// more argument, which is why `initParser` returns the end of the chain.
import type { Actor, Command, Layout } from '#core';
import { type ArgumentOptions, declareArgument } from './argument.js';
import { Grammar } from './grammar.js';
import { hasFlag } from './has-flag.js';
import { helpLayout, type HelpText } from './help.js';
import type { Empty, Exact, Join, WithArgument, WithSubcommands } from './inference.js';
import { parseLine, type ParseResult } from './parse-line.js';
import { usageLine } from './usage.js';

/**
 * Reads unix-style arguments, as Python's argparse does. A `UnixCommand` is handed one; any other
 * command can make its own.
 *
 * @example
 * const flags = new ArgumentParser()
 *   .addArgument('name')
 *   .addArgument('-t', '--teleport', { action: 'storeTrue', help: 'go there' });
 */
export class ArgumentParser<out Opts extends object = Empty> {
  /** Only a type, with no value: `typeof flags.parsed` is the type of the options. */
  declare readonly parsed: Opts;

  readonly #grammar: Grammar;

  /** The description heads the help, and is how a sub-command is listed. */
  constructor({ description }: { description?: string } = {}) {
    this.#grammar = new Grammar(description);
  }

  /**
   * Adds a positional by its name, or an option by its flags.
   *
   * @example
   * parser.addArgument('key').addArgument('-a', '--age', { type: 'int', default: 1 });
   */
  addArgument<A extends string, const O extends ArgumentOptions = Empty>(
    name: A,
    options?: Exact<O>,
  ): ArgumentParser<WithArgument<Opts, [A], O>>;
  /** Adds an option with two flags, such as `-a` and `--age`. */
  addArgument<A extends string, B extends string, const O extends ArgumentOptions = Empty>(
    flag: A,
    second: B,
    options?: Exact<O>,
  ): ArgumentParser<WithArgument<Opts, [A, B], O>>;
  /** Adds an option with three flags. */
  addArgument<
    A extends string,
    B extends string,
    C extends string,
    const O extends ArgumentOptions = Empty,
  >(
    flag: A,
    second: B,
    third: C,
    options?: Exact<O>,
  ): ArgumentParser<WithArgument<Opts, [A, B, C], O>>;
  addArgument(...given: (string | ArgumentOptions | undefined)[]): unknown {
    const names = given.filter((each) => typeof each === 'string');
    const options = given.find((each) => typeof each === 'object');
    this.#grammar.add(declareArgument(names, options ?? {}));
    return this;
  }

  /**
   * Adds arguments of which a line may hold only one, or with `required` exactly one.
   *
   * @example
   * parser.addExclusiveGroup((group) =>
   *   group
   *     .addArgument('--open', { action: 'storeTrue' })
   *     .addArgument('--close', { action: 'storeTrue' }),
   * );
   */
  addExclusiveGroup<Members extends object>(
    build: (group: ArgumentParser) => ArgumentParser<Members>,
    options?: { required?: boolean },
  ): ArgumentParser<Join<Opts, Members>>;
  addExclusiveGroup(build: (group: ArgumentParser) => unknown, { required = false } = {}): unknown {
    const group = new ArgumentParser();
    build(group);
    this.#grammar.addGroup(group.#grammar, required);
    return this;
  }

  /**
   * Lets a word choose the parser for the rest of the line. `opts[dest]` holds that word, and
   * testing it narrows the type of `opts`.
   *
   * @example
   * parser.addSubcommands('action', {
   *   deposit: new ArgumentParser().addArgument('amount', { type: 'int' }),
   *   balance: new ArgumentParser({ description: 'See what you have.' }),
   * });
   */
  addSubcommands<
    Key extends string,
    Parsers extends Record<string, ArgumentParser<object>>,
    Required extends boolean = false,
  >(
    dest: Key,
    parsers: Parsers,
    options?: { required?: Required },
  ): ArgumentParser<WithSubcommands<Opts, Key, Parsers, Required>>;
  addSubcommands(
    dest: string,
    parsers: Record<string, ArgumentParser<object>>,
    { required = false } = {},
  ): unknown {
    const grammars = Object.entries(parsers).map(([name, each]) => [name, each.#grammar] as const);
    this.#grammar.addSubcommands(dest, new Map(grammars), required);
    return this;
  }

  /**
   * Whether one of this parser's flags is a word of `line`. It never throws.
   *
   * @example
   * flags.hasFlag('Cellar --teleport'); // true
   * flags.hasFlag("king's half-timbered hall"); // false
   */
  hasFlag(line: string): boolean {
    return hasFlag(this.#grammar, line);
  }

  /**
   * Reads a line for `command`. A bad line fails the command, with the cause and the usage.
   *
   * @example
   * const result = flags.parse(this);
   * if (result.wantsHelp) return this.msg(result.help);
   */
  parse(command: Command<Actor>, line = command.args): ParseResult<Opts> {
    return parseLine(this.#grammar, line, command) as ParseResult<Opts>;
  }

  /**
   * The usage line of the command called `name`, as markup.
   *
   * @example
   * flags.formatUsage('dig'); // 'Usage: dig [-h] [-t] name'
   */
  formatUsage(name: string): string {
    return usageLine(this.#grammar, name);
  }

  /**
   * The usage and the list of arguments, below a description and above an epilog if they are given.
   *
   * @example
   * getHelp() { return flags.formatHelp(this.key, { description: dedent(this.help) }); }
   */
  formatHelp(name: string, text?: HelpText): Layout {
    return helpLayout(this.#grammar, name, text);
  }
}
