// `menu.input` is kept by the menu's caller and not on the menu, because a cmdset is made afresh when
// its holder changes, while the functions of its options still see the old one as `this`.
import { type Actor, Refusal } from '#core';

export interface Input {
  /** Null for a secret line that a reload has forgotten. */
  readonly text: string | null;
  readonly isSecret: boolean;
}

const NONE: Input = { text: '', isSecret: false };
const inputs = new WeakMap<Actor, Input>();

/** Runs `work` with this as the input of the caller's menu. */
export function withInput<T>(caller: Actor, input: Input | undefined, work: () => T): T {
  const outer = inputs.get(caller) ?? NONE;
  inputs.set(caller, input ?? NONE);
  try {
    return work();
  } finally {
    inputs.set(caller, outer);
  }
}

export function readInput(caller: Actor): string {
  const { text } = inputs.get(caller) ?? NONE;
  if (text === null) throw new Refusal('That answer was secret, and has not been kept.');
  return text;
}

/** The input as it may be stored. */
export function storableInput(caller: Actor): Input {
  const input = inputs.get(caller) ?? NONE;
  return input.isSecret ? { ...input, text: null } : input;
}
