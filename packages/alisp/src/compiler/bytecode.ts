import type { Value } from '../data/values.js';
import type { Lambda } from '../runtime/closure.js';

/** The machine's instructions. Bytecode is never saved, so these may change in any release. */
export enum Op {
  /** Pushes constant A. */
  Constant,
  /** Pushes slot A of the scope that is B scopes out. */
  Local,
  /** Stores the top of the stack in that same place, and leaves it on the stack. */
  SetLocal,
  /** Pushes global A. */
  Global,
  /** Pushes whether the global that constant A names has a value. */
  HasValue,
  /** Moves the top of the stack to the global that constant A names, and pushes the name. */
  Define,
  Pop,
  Swap,
  /** Goes to A. */
  Jump,
  /** Pops, and goes to A if that was #f. */
  JumpIfFalse,
  /** Goes to A if the top is #f, and otherwise pops it. */
  And,
  /** Goes to A unless the top is #f, and otherwise pops it. */
  Or,
  /** Pops a test into the flag beneath it. At the second true one, leaves #f and goes to A. */
  Xor,
  /** Pops values into a new scope, which has the names in layout A. */
  Enter,
  /** Leaves A scopes. */
  Leave,
  /** Pushes a closure of block A. */
  Closure,
  /** Runs block B. Pushes its value and goes to A, or pushes its error and goes on. */
  Catch,
  /** If the top is a macro, replaces it with the value of the call in constant B and goes to A. */
  IfMacro,
  /** Calls what is beneath the A arguments on the stack. */
  Call,
  TailCall,
  Return,
  /** Pushes the value that the interpreter finds for constant A. */
  Interpret,
}

/** Every instruction is three numbers: its opcode, A and B. */
export const WIDTH = 3;

/** Remembers a global's value for as long as the globals keep the same stamp. */
export interface GlobalSite {
  readonly name: string;
  stamp: number;
  value: Value;
}

/** The bytecode of one function, with the tables that its instructions point into. */
export class Code {
  readonly instructions: number[] = [];
  readonly constants: Value[] = [];
  readonly globals: GlobalSite[] = [];
  readonly layouts: (readonly string[])[] = [];
  readonly blocks: Code[] = [];
  /** What it takes up, its blocks included. */
  bytes = 0;

  constructor(readonly lambda: Lambda) {}

  /** Every value that this code keeps alive. */
  get sources(): Value[] {
    const found: Value[] = [];
    const queue: Code[] = [this];
    for (const { constants, lambda, blocks } of queue) {
      for (const value of [...constants, ...lambda.body]) found.push(value);
      for (const block of blocks) queue.push(block);
    }
    return found;
  }
}
