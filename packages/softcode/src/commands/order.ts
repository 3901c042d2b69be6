import { type DefaultObject, type Rank, StyledText } from '#core';
import { evaluate } from '../evaluator/evaluate.js';
import type { Frame } from '../evaluator/frame.js';
import { splitCode } from '../evaluator/scanner.js';
import { isTrue } from '../evaluator/values.js';
import { hasFlag } from '../world/flags.js';
import { requireObject } from '../world/locating.js';
import { requireControl } from '../world/rights.js';

export interface SoftcodeCommand {
  /** What follows the name. */
  readonly usage: string;
  readonly help: string;
  readonly aliases?: readonly string[];
  readonly switches?: readonly string[];
  readonly rank?: Rank;
  /** For a name that a default command has too: whether this line is in a MUSH form. */
  readonly takes?: (order: Order) => boolean;
  readonly run: (order: Order) => void;
}

/** By name, with its `@`. */
export type CommandTable = Readonly<Record<string, SoftcodeCommand>>;

/** One use of a command: `@name/switch left=right`. Nothing is evaluated until it is asked for. */
export class Order {
  readonly switches: readonly string[];
  /** All that follows the name and the switches. */
  readonly args: string;
  readonly left: string;
  /** Undefined if there is no `=`. */
  readonly right: string | undefined;
  /** Set by a command that ends its list, to the commands that are to run instead. */
  replacement: string | undefined;

  constructor(
    readonly frame: Frame,
    /** All that follows the name. */
    readonly rest: string,
    readonly isTyped: boolean,
  ) {
    const switches = /^(\/\S*)?/.exec(rest)?.[0] ?? '';
    this.switches = switches.toLowerCase().split('/').slice(1);
    this.args = rest.slice(switches.length).trimStart();
    [this.left = '', this.right] = splitCode(this.args, '=', 2);
  }

  get executor(): DefaultObject {
    return this.frame.executor;
  }

  /** The left side, evaluated. */
  get subject(): string {
    return this.evaluate(this.left).plain;
  }

  /** The right side, evaluated. */
  get value(): StyledText {
    return this.evaluate(this.right ?? '');
  }

  /** The right side as it is to be stored: exactly as it was typed, or else evaluated. */
  get stored(): StyledText {
    return this.isTyped ? StyledText.fromPlain(this.right ?? '') : this.value;
  }

  /** The right side cut at its commas, still as code. */
  get parts(): string[] {
    return this.right === undefined ? [] : splitCode(this.right, ',');
  }

  has(name: string): boolean {
    return this.switches.some((typed) => typed !== '' && name.startsWith(typed));
  }

  evaluate(code: string): StyledText {
    return evaluate(code, this.frame);
  }

  isTrue(): boolean {
    return isTrue(this.subject);
  }

  /** The object that the left side names, which the executor must control. */
  controlled(): DefaultObject {
    return requireControl(this.executor, requireObject(this.frame, this.subject));
  }

  tell(text: string): void {
    this.executor.msg(StyledText.fromPlain(text));
  }

  /** Says that it worked, if a player typed it. */
  confirm(text: string): void {
    if (this.isTyped && !hasFlag(this.executor, 'QUIET')) this.tell(text);
  }
}
