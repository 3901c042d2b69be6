import { list, Sym, type Value } from '../data/values.js';
import type { Meter } from '../runtime/meter.js';
import { type Code, Op, WIDTH } from './bytecode.js';

type Operands = (a: number, b: number, code: Code, meter: Meter) => Value[];

const none: Operands = () => [];
const count: Operands = (a) => [a];
const slot: Operands = (a, b) => [a, b];
const target: Operands = (a) => [a / WIDTH];
const constant: Operands = (a, _b, code) => [code.constants[a]];

const LISTINGS: Record<Op, [mnemonic: string, operands: Operands]> = {
  [Op.Constant]: ['constant', constant],
  [Op.Local]: ['local', slot],
  [Op.SetLocal]: ['set-local', slot],
  [Op.Global]: ['global', (a, _b, code) => [new Sym(code.globals[a]?.name ?? '')]],
  [Op.HasValue]: ['has-value', constant],
  [Op.Define]: ['define', constant],
  [Op.Pop]: ['pop', none],
  [Op.Swap]: ['swap', none],
  [Op.Jump]: ['jump', target],
  [Op.JumpIfFalse]: ['jump-if-false', target],
  [Op.And]: ['and', target],
  [Op.Or]: ['or', target],
  [Op.Xor]: ['xor', target],
  [Op.Enter]: ['enter', (a, _b, code) => (code.layouts[a] ?? []).map((name) => new Sym(name))],
  [Op.Leave]: ['leave', count],
  [Op.Closure]: ['closure', (a, _b, code, meter) => [disassemble(code.blocks[a] as Code, meter)]],
  [Op.Catch]: [
    'catch',
    (a, b, code, meter) => [a / WIDTH, disassemble(code.blocks[b] as Code, meter)],
  ],
  [Op.IfMacro]: ['if-macro', target],
  [Op.Call]: ['call', count],
  [Op.TailCall]: ['tail-call', count],
  [Op.Return]: ['return', none],
  [Op.Interpret]: ['interpret', constant],
};

/** One `(mnemonic operand...)` for each instruction. A jump's operand is an index into this list. */
export function disassemble(code: Code, meter: Meter): Value {
  const lines: Value[] = [];
  meter.enter();
  for (let pc = 0; pc < code.instructions.length; pc += WIDTH) {
    const [op, a, b] = code.instructions.slice(pc, pc + WIDTH) as [Op, number, number];
    const [mnemonic, describe] = LISTINGS[op];
    const operands = describe(a, b, code, meter);
    meter.spend(4);
    meter.allocatePairs(operands.length + 2);
    lines.push(list([new Sym(mnemonic), ...operands]));
  }
  meter.leave();
  return list(lines);
}
