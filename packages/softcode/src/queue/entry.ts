import type { DefaultObject, StyledText } from '#core';
import type { Frame, LoopPass } from '../evaluator/frame.js';
import { LimitError } from '../evaluator/meter.js';
import { ownerId } from '../world/owners.js';
import { startFrame } from '../world/user-code.js';

/** How many values of the greatest size an entry may carry, in its code, arguments and registers. */
const MOST_VALUES = 4;

/** Commands that are waiting to run. This is the saved form, so add to it but never change it. */
export interface Entry {
  readonly code: string;
  /** Whose rights it was queued under. It is dropped if its executor changes hands. */
  readonly owner: number;
  /** Null once deleted. */
  readonly executor: DefaultObject | null;
  readonly enactor: DefaultObject | null;
  readonly args: readonly StyledText[];
  readonly registers: ReadonlyMap<string, StyledText>;
  readonly loops: readonly LoopPass[];
  readonly outerLoop: LoopPass | null;
  readonly switched: StyledText | null;
  readonly hasForeignInput: boolean;
}

export function makeEntry(code: string, frame: Frame): Entry {
  const { executor, enactor, args, registers, loops, meter } = frame;
  const values = [...args, ...registers.values(), ...loops.map(({ item }) => item)];
  const size = values.reduce((sum, { plain }) => sum + plain.length + 10, code.length);
  if (size > MOST_VALUES * meter.limits.output) throw new LimitError('QUEUE ENTRY SIZE');
  meter.spend(1000 + 10 * size);
  const { outerLoop = null, switched = null, hasForeignInput = false } = frame;
  const owner = ownerId(executor);
  return {
    code,
    owner,
    executor,
    enactor,
    args,
    registers,
    loops,
    outerLoop,
    switched,
    hasForeignInput,
  };
}

/** The frame for running an entry, unless it can no longer run. */
export function frameFor(entry: Entry): Frame | undefined {
  const { executor, enactor } = entry;
  if (!executor || ownerId(executor) !== entry.owner) return undefined;
  return {
    ...startFrame(executor, enactor ?? executor),
    hasForeignInput: entry.hasForeignInput,
    args: [...entry.args],
    registers: new Map(entry.registers),
    loops: entry.loops.map((pass) => ({ ...pass })),
    outerLoop: entry.outerLoop ? { ...entry.outerLoop } : undefined,
    switched: entry.switched ?? undefined,
  };
}
