// Matching decides which words belong to which argument, by the rules of Python 3.11's argparse:
//
//   - an option takes as many of the values straight after it as it can;
//   - each run of values that is left is shared among as many positionals as it can satisfy;
//   - a sub-command takes the rest of the line.
//
// No word is converted yet, so a malformed line or a call for help never runs a search.
import { type Argument, isPositional } from './argument.js';
import { readFlag, type Reading, unbundle } from './flags.js';
import { type Grammar, HELP } from './grammar.js';
import { withHyphens } from './long-dashes.js';
import { didYouMean, quoted, refuse } from './usage-error.js';
import type { Word } from './words.js';

/** One appearance of an argument, with its words. */
export interface Use {
  readonly argument: Argument;
  readonly texts: readonly string[];
}

interface Token {
  readonly kind: 'value' | 'flag' | 'separator';
  readonly text: string;
  /** Missing if the flag is unknown. */
  readonly reading?: Reading | undefined;
}

/** Matches one line to one grammar. A sub-command's words need a matcher of their own. */
export class LineMatcher {
  readonly uses: Use[] = [];
  /** Words that no argument took. */
  readonly strays: Token[] = [];
  wantsHelp = false;
  subcommand: { name: string; words: readonly Word[] } | undefined;

  readonly #tokens: readonly Token[];
  readonly #waiting: Argument[];
  #at = 0;

  constructor(
    readonly grammar: Grammar,
    private readonly words: readonly Word[],
  ) {
    this.#tokens = tokenise(grammar, words);
    this.#waiting = grammar.arguments.filter(isPositional);
    for (let token = this.#next; token && !this.wantsHelp; token = this.#next) {
      if (token.kind === 'flag') this.#takeOption(token);
      else this.#takePositionals();
    }
    // If the line ended in a flag, positionals that need no words have not had their turn.
    this.#takePositionals();
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#at];
  }

  #takeOption(token: Token): void {
    this.#at++;
    if (!token.reading) return void this.strays.push(token);
    const { leading, last } = unbundle(this.grammar, token.reading);
    const { argument, flag, attached } = last;
    if (attached !== undefined && argument.max === 0) {
      if (token.text.includes('=')) refuse(`${flag} takes no value.`);
      refuse(unknownFlag(this.grammar, token.text));
    }

    const texts = attached === undefined ? [] : [attached];
    while (attached === undefined && texts.length < argument.max && this.#next?.kind === 'value') {
      texts.push(this.#next.text);
      this.#at++;
    }
    if (texts.length < argument.min) refuse(`${flag} needs ${valuesWanted(argument)}.`);
    for (const each of leading) this.uses.push({ argument: each, texts: [] });
    this.uses.push({ argument, texts });
    this.wantsHelp = argument === HELP || leading.includes(HELP);
  }

  #takePositionals(): void {
    let end = this.#at;
    while (end < this.#tokens.length && this.#tokens[end]?.kind !== 'flag') end++;
    let spare = this.#tokens.slice(this.#at, end).filter(({ kind }) => kind === 'value').length;

    // Each positional is promised its minimum first. Then the earliest takes all that it can.
    const served: Argument[] = [];
    for (const argument of this.#waiting) {
      if (argument.min > spare) break;
      spare -= argument.min;
      served.push(argument);
    }
    this.#waiting.splice(0, served.length);
    for (const argument of served) {
      if (argument === this.grammar.subcommands?.argument) return this.#takeSubcommand(argument);
      const extra = Math.min(spare, argument.max - argument.min);
      spare -= extra;
      this.uses.push({ argument, texts: this.#takeValues(argument.min + extra) });
    }
    this.strays.push(...this.#tokens.slice(this.#at, end));
    this.#at = end;
  }

  /** The next `count` values. A `--` among or beside them has done its job, and is dropped. */
  #takeValues(count: number): string[] {
    const texts: string[] = [];
    for (let token = this.#next; token; token = this.#tokens[++this.#at]) {
      if (token.kind === 'separator') continue;
      if (texts.length === count) break;
      texts.push(token.text);
    }
    return texts;
  }

  #takeSubcommand(argument: Argument): void {
    const name = this.#next?.text ?? '';
    this.uses.push({ argument, texts: [name] });
    this.subcommand = { name, words: this.words.slice(this.#at + 1) };
    this.#at = this.#tokens.length;
  }
}

export function unknownFlag({ flags }: Grammar, text: string): string {
  const [name = ''] = text.split('=', 1);
  // A slip is judged by its letters: counting the hyphens would make every short flag look close.
  const long = [...flags.keys()].filter((flag) => flag.length > 2);
  const letters = name.replace(/^-+/, '');
  const advice = letters.length > 1 ? didYouMean(`--${letters}`, long) : '';
  return `There is no option ${quoted(name)}.${advice}`;
}

function tokenise(grammar: Grammar, words: readonly Word[]): Token[] {
  let isPastSeparator = false;
  return words.map((word, index): Token => {
    if (isPastSeparator) return { kind: 'value', text: word.text };
    const text = withHyphens(grammar, word, words[index + 1]);
    isPastSeparator = text === '--';
    if (isPastSeparator) return { kind: 'separator', text };

    const readings = readFlag(grammar, text);
    if (readings === 'value') return { kind: 'value', text };
    if (readings.length > 1) {
      refuse(`${quoted(text)} could be any of: ${readings.map(({ flag }) => flag).join(', ')}.`);
    }
    return { kind: 'flag', text, reading: readings[0] };
  });
}

function valuesWanted({ min, max }: Argument): string {
  if (max > min) return 'at least one value';
  return min === 1 ? 'a value' : `${min} values`;
}
