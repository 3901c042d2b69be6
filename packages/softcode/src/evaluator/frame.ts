import type { DefaultObject, Game, StyledText } from '#core';
import type { SoftcodeFunction } from '../functions/table.js';
import { LimitError, type Meter } from './meter.js';

const MAX_REGISTERS = 200;

/** One pass of a loop. Positions start at 1. */
export interface LoopPass {
  readonly item: StyledText;
  readonly position: number;
}

/** Everything that a piece of code can see. A call makes a changed copy. */
export interface Frame {
  readonly game: Game;
  /** `%!`: the object whose code this is, and whose rights apply. */
  readonly executor: DefaultObject;
  /** `%#`: whoever set the code off. */
  readonly enactor: DefaultObject;
  /** `%@`: the object whose code called this. */
  readonly caller: DefaultObject;
  /** `%0` to `%9`. */
  readonly args: readonly StyledText[];
  /** By lower-case name. Write with {@link setRegister}. */
  readonly registers: Map<string, StyledText>;
  /** The loops that the code is within, innermost first. */
  readonly loops: readonly LoopPass[];
  /** `##` and `#@`: the outermost loop of this piece of code. */
  readonly outerLoop?: LoopPass | undefined;
  /** `#$`: what the outermost switch of this piece of code is testing. */
  readonly switched?: StyledText | undefined;
  /** Someone other than the owner set the code off, so what it stores may be their words. */
  readonly hasForeignInput?: boolean;
  readonly meter: Meter;
  readonly findFunction: (lowerCaseName: string) => SoftcodeFunction | undefined;
}

export function isRegisterName(name: string): boolean {
  return /^[\w.-]{1,32}$/.test(name);
}

export function setRegister({ registers }: Frame, name: string, value: StyledText): void {
  registers.set(name.toLowerCase(), value);
  if (registers.size > MAX_REGISTERS) throw new LimitError('REGISTER');
}

/** A frame whose changes to registers are not seen by `frame`. */
export function withOwnRegisters(frame: Frame): Frame {
  return { ...frame, registers: new Map(frame.registers) };
}

/** The frame for one pass of a loop. */
export function inLoop(frame: Frame, item: StyledText, index: number): Frame {
  const pass = { item, position: index + 1 };
  return { ...frame, loops: [pass, ...frame.loops], outerLoop: frame.outerLoop ?? pass };
}

/** The frame for the branch that a switch on `value` chose. */
export function inSwitch(frame: Frame, value: StyledText): Frame {
  return { ...frame, switched: frame.switched ?? value };
}

/** The frame for other code, which `frame` calls. The two share their registers. */
export function inCall(frame: Frame, executor: DefaultObject, args: readonly StyledText[]): Frame {
  const caller = frame.executor;
  return { ...frame, executor, caller, args, outerLoop: undefined, switched: undefined };
}
