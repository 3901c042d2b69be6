// From a line to options, in four steps: split it into words, match the words to arguments, check
// that nothing is missing or left over, and collect the values. A sub-command repeats the last
// three on the rest of the line, and a fault is shown with the usage of the level that it is in.
import type { Actor, Command, Message } from '#core';
import { checkMatch } from './checks.js';
import { collect } from './collect.js';
import type { Grammar } from './grammar.js';
import { helpLayout } from './help.js';
import { LineMatcher } from './line-matcher.js';
import { usageLine } from './usage.js';
import { refuse, UsageError } from './usage-error.js';
import { refuseChoice } from './values.js';
import { splitWords, type Word } from './words.js';

const MAX_LENGTH = 16_384;
// Every word may cost a search of the world.
const MAX_WORDS = 256;

/**
 * What a line came to: its options, or else the help that it asked for.
 *
 * @example
 * const result = flags.parse(this);
 * if (result.wantsHelp) return this.msg(result.help);
 * const { teleport } = result.opts;
 */
export type ParseResult<Opts> =
  | { readonly wantsHelp: false; readonly opts: Opts }
  | { readonly wantsHelp: true; readonly help: Message };

/** The command itself, or one of its sub-commands. */
interface Level {
  readonly name: string;
  readonly grammar: Grammar;
}

export function parseLine(
  grammar: Grammar,
  line: string,
  command: Command<Actor>,
): ParseResult<object> {
  const within = <T>(level: Level, step: () => T): T => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return command.fail(`${error.message}\n${usageLine(level.grammar, level.name)}`);
    }
  };

  const matched: (Level & { match: LineMatcher })[] = [];
  let level: Level = { name: command.key, grammar };
  let words: readonly Word[] = within(level, () => wordsOf(line));
  for (;;) {
    const match = within(level, () => new LineMatcher(level.grammar, words));
    if (match.wantsHelp) {
      const help = matched.length > 0 ? helpLayout(level.grammar, level.name) : command.getHelp();
      return { wantsHelp: true, help };
    }
    matched.push({ ...level, match });
    const { subcommand } = match;
    const { subcommands } = level.grammar;
    if (!subcommand || !subcommands) break;
    const chosen =
      subcommands.grammars.get(subcommand.name) ??
      within(level, () => refuseChoice(subcommands.argument, subcommand.name));
    level = { name: `${level.name} ${subcommand.name}`, grammar: chosen };
    words = subcommand.words;
  }

  for (const each of matched) within(each, () => checkMatch(each.match));
  const values = matched.flatMap((each) => [...within(each, () => collect(each.match, command))]);
  return { wantsHelp: false, opts: Object.fromEntries(values) };
}

function wordsOf(line: string): Word[] {
  if (line.length > MAX_LENGTH) refuse(`That is too long: the limit is ${MAX_LENGTH} characters.`);
  const words = splitWords(line);
  if (typeof words === 'string') refuse(words);
  if (words.length > MAX_WORDS) refuse(`That is too long: the limit is ${MAX_WORDS} words.`);
  return words;
}
