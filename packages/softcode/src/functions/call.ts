import type { StyledText } from '#core';
import type { Frame } from '../evaluator/frame.js';
import type { Meter } from '../evaluator/meter.js';
import {
  EMPTY,
  isTrue,
  joinList,
  type Result,
  SoftcodeError,
  splitList,
  toInteger,
  toNumber,
  toValue,
} from '../evaluator/values.js';

/** One call of a function, with ways to read its arguments. Those are counted from 0. */
export class Call {
  /** As it was called, in lower case. */
  readonly name: string;
  readonly args: readonly StyledText[];
  readonly frame: Frame;

  constructor(name: string, args: readonly StyledText[], frame: Frame) {
    this.name = name;
    this.args = args;
    this.frame = frame;
  }

  get meter(): Meter {
    return this.frame.meter;
  }

  /** Whether the argument was given and is not empty. */
  has(index: number): boolean {
    return this.string(index) !== '';
  }

  /** The argument with its colours. `fallback` stands in only if it was left out altogether. */
  text(index: number, fallback: Result = EMPTY): StyledText {
    return this.args[index] ?? toValue(fallback);
  }

  /** The argument without its colours. */
  string(index: number): string {
    return this.text(index).plain;
  }

  number(index: number, fallback = 0): number {
    return this.has(index) ? toNumber(this.string(index)) : fallback;
  }

  integer(index: number, fallback = 0): number {
    return this.has(index) ? toInteger(this.string(index)) : fallback;
  }

  boolean(index: number): boolean {
    return isTrue(this.string(index));
  }

  /** A list's delimiter, which is a space unless one is given. */
  delimiter(index: number): string {
    return this.string(index) || ' ';
  }

  /** What to put between results: `fallback` if left out, a space if empty, nothing for `@@`. */
  separator(index: number, fallback: Result = ' '): StyledText {
    const given = this.text(index, fallback);
    return given.plain === '@@' ? EMPTY : given.plain === '' ? toValue(' ') : given;
  }

  /** The items of a list, split by the argument at `delimiterIndex` or else by spaces. */
  list(index: number, delimiterIndex = -1): StyledText[] {
    return splitList(this.text(index), this.delimiter(delimiterIndex));
  }

  /** Joins a list, once it is known to fit the limit on output. */
  join(items: readonly Result[], separator: Result = ' '): StyledText {
    const values = items.map(toValue);
    const gaps = toValue(separator).plain.length * Math.max(0, values.length - 1);
    this.meter.checkSize(values.reduce((length, { plain }) => length + plain.length, gaps));
    return joinList(values, separator);
  }

  /** Ends the call, which then gives `#-1 REASON`. */
  fail(reason = ''): never {
    throw new SoftcodeError(reason);
  }
}
