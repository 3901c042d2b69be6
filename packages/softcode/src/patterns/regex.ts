// JavaScript's own regular expressions backtrack, so `(a+)+$` from any player could stop the game.
// RE2 reads the text once, at the price of backreferences and lookaround:
//
//   compileRegex('^(\\d+)d(\\d+)$').match('3d6');  // the ranges of '3d6', '3' and '6'

import QuickLRU from 'quick-lru';
import { RE2JS, RE2JSException } from 're2js';
import type { Range } from './wildcard.js';

const MAX_PATTERN_LENGTH = 2000;
const MAX_PROGRAM_SIZE = 2000;
/** What the counts in `{n}` may add to a pattern before it is refused without being compiled. */
const MAX_REPEATED_LENGTH = 50_000;
/** How many characters its classes may make the compiler look at. */
const MAX_CLASS_WORK = 150_000;
const UNICODE_CLASS_WORK = 5000;

/** A pattern that is malformed, too big, or asks for something that RE2 lacks. */
export class RegexError extends Error {
  override name = 'RegexError';
}

/** How {@link compileRegex} compares letters. Unlike a wildcard, it heeds case unless told not to. */
export interface RegexOptions {
  readonly caseSensitive?: boolean;
}

/** A compiled regular expression. */
export interface Regex {
  /** Its instructions. A match takes at most this many steps for each character of the text. */
  readonly size: number;
  /** How many groups capture. */
  readonly groups: number;
  /** The number of each named group. */
  readonly names: Readonly<Record<string, number>>;
  /** Whether it matches anywhere in `text`. */
  test(text: string): boolean;
  /** The first match and then each group, with `undefined` for a group that took no part. */
  match(text: string, from?: number): (Range | undefined)[] | undefined;
}

const cache = new QuickLRU<string, Regex>({ maxSize: 64 });

/**
 * Compiles `pattern`, or finds it among those compiled lately.
 *
 * @throws RegexError, with a message for the pattern's author.
 */
export function compileRegex(pattern: string, { caseSensitive = true }: RegexOptions = {}): Regex {
  const key = `${caseSensitive ? 's' : 'i'}${pattern}`;
  const known = cache.get(key);
  if (known) return known;

  const program = compile(pattern, caseSensitive ? 0 : RE2JS.CASE_INSENSITIVE);
  const regex: Regex = {
    size: program.programSize(),
    groups: program.groupCount(),
    names: program.namedGroups(),
    // A matcher, unlike `program.test`, builds no table of states for the cache to keep alive.
    test: (text) => program.matcher(text).find(),
    match(text, from = 0) {
      const matcher = program.matcher(text);
      if (from > text.length || !matcher.find(from)) return undefined;
      return Array.from({ length: matcher.groupCount() + 1 }, (_, group) => {
        const start = matcher.start(group);
        return start < 0 ? undefined : { start, end: matcher.end(group) };
      });
    },
  };
  cache.set(key, regex);
  return regex;
}

function compile(pattern: string, flags: number): RE2JS {
  const tooBig = (): RegexError => new RegexError('The pattern is too big. Use a simpler one.');
  if (pattern.length > MAX_PATTERN_LENGTH) throw tooBig();
  if (pattern.length * mostCopies(pattern) > MAX_REPEATED_LENGTH) throw tooBig();
  if (classWork(pattern, flags) > MAX_CLASS_WORK) throw tooBig();
  try {
    const program = RE2JS.compile(pattern, flags);
    if (program.programSize() > MAX_PROGRAM_SIZE) throw tooBig();
    return program;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    throw new RegexError(explain(pattern, error.message));
  }
}

/** An upper bound on the copies made of any part. Only a count after a group can multiply another. */
function mostCopies(pattern: string): number {
  let single = 1;
  let nested = 1;
  for (const [, group, least, most] of pattern.matchAll(/(\)?)\{(\d+)(?:,(\d*))?\}/g)) {
    const count = Math.max(1, Number(least), Number(most ?? 0));
    if (group) nested *= count;
    else single = Math.max(single, count);
  }
  // RE2 itself refuses more than a thousand.
  return Math.min(1000, single * nested);
}

// To ignore case in a range, the compiler visits every character in it. Counting each range as if
// it began at zero errs on the safe side.
function classWork(pattern: string, flags: number): number {
  let work = (pattern.match(/\\p/gi)?.length ?? 0) * UNICODE_CLASS_WORK;
  if (flags === 0 && !/\(\?[a-zU]*i/.test(pattern)) return work;
  for (const [, hex, letter = ''] of pattern.matchAll(/-(?=\\x\{([\da-fA-F]+)|\\?(.))/gsu)) {
    work += hex ? Number.parseInt(hex, 16) : (letter.codePointAt(0) ?? 0);
  }
  return work;
}

function explain(pattern: string, message: string): string {
  if (/\(\?<?[=!]/.test(pattern)) return 'Lookahead and lookbehind are not supported.';
  if (/escape sequence: `\\[1-9gk]/.test(message)) return 'Backreferences are not supported.';
  return message.replace(/^error parsing regexp: /, '');
}
