import { AlispError, ReadError } from '../data/errors.js';
import {
  detached,
  float,
  type Float,
  integer,
  list,
  Sym,
  symbol,
  type Value,
  Vector,
} from '../data/values.js';
import { DEFAULT_LIMITS, Meter } from '../runtime/meter.js';

/** A top-level expression, and the line that it starts on. */
export interface Located {
  readonly expression: Value;
  readonly line: number;
}

const PREFIXES = [
  ["'", 'quote'],
  ['`', 'quasiquote'],
  [',@', 'unquote-splicing'],
  [',', 'unquote'],
] as const;
const CONSTANTS = new Map<string, Value>([
  ['#t', true],
  ['#f', false],
  ['#U', undefined],
]);
const ESCAPES = new Map([
  ['"', '"'],
  ['\\', '\\'],
  ['n', '\n'],
]);
const BLANK = /\s+|;[^\r\n]*/y;
const WORD = /[^\s()'`,";]*/y;
const PLAIN_TEXT = /[^"\\]*/y;
const TOKEN_STEPS = 12;

/**
 * The expressions in some source text, unevaluated.
 * @throws ReadError, or LimitError for text that is too long or nested too deeply.
 */
export function read(source: string): Value[] {
  return new Reader(source, new Meter(DEFAULT_LIMITS)).all().map((each) => each.expression);
}

export function parseNumber(word: string): number | Float | undefined {
  if (/^[+-]?\d+$/.test(word)) return integer(Number(word));
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word) ? float(Number(word)) : undefined;
}

export class Reader {
  readonly #source: string;
  readonly #meter: Meter;
  #at = 0;
  /** Lines are counted only on demand, going on from the last place that was asked about. */
  #counted = { to: 0, line: 1, lineStart: 0 };

  constructor(source: string, meter: Meter) {
    meter.allocateString(source.length);
    meter.spend(Math.floor(source.length / 4));
    this.#source = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    this.#meter = meter;
  }

  all(): Located[] {
    const found: Located[] = [];
    while (this.#peek())
      found.push({ line: this.#locate(this.#at).line, expression: this.#next() });
    return found;
  }

  #next(): Value {
    this.#meter.spend(TOKEN_STEPS);
    this.#meter.enter();
    const value = this.#expression();
    this.#meter.leave();
    return value;
  }

  #expression(): Value {
    const first = this.#peek();
    const start = this.#at;
    if (!first) this.#fail('An expression is missing at the end.', start, true);
    if (first === ')') this.#fail('Expected an expression, not ")".', start);
    if (this.#take('(')) return list(...this.#items(start, true));
    if (this.#take('#(')) return new Vector(this.#items(start, false)[0]);
    if (this.#take('"')) return this.#string(start);
    const prefix = PREFIXES.find(([mark]) => this.#take(mark));
    return prefix ? list([new Sym(prefix[1]), this.#next()]) : this.#atom(start);
  }

  #items(start: number, mayBeDotted: boolean): [items: Value[], tail: Value] {
    const items: Value[] = [];
    let tail: Value = null;
    while (this.#hasMore(start)) {
      if (mayBeDotted && items.length > 0 && this.#takeDot()) {
        tail = this.#next();
        if (this.#hasMore(start)) this.#fail('Only one item may follow a dot.', this.#at);
      } else items.push(this.#next());
    }
    this.#at++;
    return [items, tail];
  }

  #hasMore(start: number): boolean {
    const next = this.#peek();
    if (!next) this.#fail('This "(" is never closed.', start, true);
    return next !== ')';
  }

  #takeDot(): boolean {
    const start = this.#at;
    if (this.#source[start] === '.' && this.#match(WORD) === '.') return true;
    this.#at = start;
    return false;
  }

  #string(start: number): string {
    let text = this.#match(PLAIN_TEXT);
    while (!this.#take('"')) {
      this.#meter.spend(TOKEN_STEPS);
      const letter = this.#source[this.#at + 1];
      if (!letter) this.#fail('This string is never closed.', start, true);
      const escaped = ESCAPES.get(letter);
      if (!escaped) this.#fail('The only escapes are \\", \\\\ and \\n.', this.#at);
      this.#at += 2;
      text += escaped + this.#match(PLAIN_TEXT);
    }
    return detached(text);
  }

  #atom(start: number): Value {
    const word = this.#match(WORD);
    if (CONSTANTS.has(word)) return CONSTANTS.get(word);
    if (word === '.') this.#fail('A dot belongs before the last item of a list.', start);
    if (word.startsWith('#')) this.#fail('"#" can start only #t, #f, #U or a vector.', start);
    if (/^[“”‘’]/.test(word)) this.#fail('This is a curly quote. Use a straight one.', start);
    if (/\p{Cc}/u.test(word)) this.#fail('There is a control character here.', start);
    try {
      return parseNumber(word) ?? symbol(detached(word));
    } catch (error) {
      if (!(error instanceof AlispError)) throw error;
      return this.#fail('This number or symbol is too large.', start);
    }
  }

  /** Skips blanks and comments, and gives the character after them. */
  #peek(): string | undefined {
    while (this.#match(BLANK)) this.#meter.spend(1);
    return this.#source[this.#at];
  }

  #take(text: string): boolean {
    const isNext = this.#source.startsWith(text, this.#at);
    if (isNext) this.#at += text.length;
    return isNext;
  }

  #match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at);
    if (pattern.test(this.#source)) this.#at = pattern.lastIndex;
    return this.#source.slice(start, this.#at);
  }

  #locate(offset: number): { line: number; column: number } {
    let { to, line, lineStart } = this.#counted;
    for (; to < offset; to++) {
      if (this.#source[to] !== '\n') continue;
      line++;
      lineStart = to + 1;
    }
    this.#counted = { to, line, lineStart };
    return { line, column: offset - lineStart + 1 };
  }

  #fail(problem: string, offset: number, isUnfinished = false): never {
    const { line, column } = this.#locate(offset);
    throw new ReadError(problem, line, column, isUnfinished);
  }
}
