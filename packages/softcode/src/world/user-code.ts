// Calling code that is kept in an attribute: by `u()` and its kin, or by a name from `@function`.

import type { DefaultObject, Game, StyledText } from '#core';
import { evaluate } from '../evaluator/evaluate.js';
import { type Frame, inCall, withOwnRegisters } from '../evaluator/frame.js';
import { Meter } from '../evaluator/meter.js';
import { EMPTY } from '../evaluator/values.js';
import type { SoftcodeFunction } from '../functions/table.js';
import { setupOf } from '../options.js';
import { type Attribute, findAttribute, mayRead } from './attributes.js';
import { hasForeignCode } from './flags.js';
import { findObject, splitPath } from './locating.js';
import { accountOf, haveSameOwner } from './owners.js';
import { controls, deny, isStaffCode, mayLendCode } from './rights.js';
import { Slot, toStored } from './storage.js';

export type UserFunction = (...args: StyledText[]) => StyledText;

export interface GlobalFunction {
  readonly holder: DefaultObject | null;
  readonly attribute: string;
  /** It runs as its holder, and not as whoever calls it. */
  readonly isPrivileged: boolean;
  readonly preservesRegisters: boolean;
}

export const globalFunctions = new Slot<Map<string, GlobalFunction>>('functions');

/** The frame in which a typed line or a queue entry starts. */
export function startFrame(executor: DefaultObject, enactor = executor): Frame {
  const { game } = executor;
  const { functions, limits } = setupOf(game);
  return {
    game,
    executor,
    enactor,
    caller: enactor,
    args: [],
    registers: new Map(),
    loops: [],
    hasForeignInput: !isTrustedBy(executor, enactor),
    meter: new Meter(limits),
    findFunction: (name) => functions.get(name) ?? findGlobalFunction(game, name),
  };
}

/** Evaluates the text of an attribute. */
export function runCode(code: StyledText, frame: Frame): StyledText {
  frame.meter.invoke();
  // Coloured text with no code in it keeps the colours that it was stored with.
  if (toStored(code) === code && !/[[%(\\]/.test(code.plain)) return code;
  return evaluate(code.plain, frame, { keepBraces: true });
}

/** Evaluates an attribute, unless it holds what some other player typed. */
export function runAttribute({ value, flags }: Attribute, frame: Frame): StyledText {
  return flags.includes('DATA') ? value : runCode(value, frame);
}

function isTrustedBy(object: DefaultObject, caller: DefaultObject): boolean {
  return haveSameOwner(caller, object) || controls(caller, object);
}

function callAs(frame: Frame, object: DefaultObject, args: readonly StyledText[]): Frame {
  const hasForeignInput = frame.hasForeignInput === true || !isTrustedBy(object, frame.executor);
  return { ...inCall(frame, object, args), hasForeignInput };
}

/** The code at `[object/]attribute`, to be run as that object. Undefined if there is none. */
export function userFunction(frame: Frame, path: string): UserFunction | undefined {
  const { executor } = frame;
  const [first, second] = splitPath(path);
  const object = second === undefined ? executor : findObject(frame, first);
  const found = object && findAttribute(object, second ?? first);
  if (!object || !found || !mayRead(executor, object, found)) return undefined;
  // Being allowed to read code is not being allowed to run it with its owner's rights.
  const mayRun = isTrustedBy(object, executor) || !accountOf(object);
  if (!mayRun || hasForeignCode(object)) deny();
  return (...args) => runAttribute(found, callAs(frame, object, args));
}

function findGlobalFunction(game: Game, name: string): SoftcodeFunction | undefined {
  const entry = globalFunctions.get(game)?.get(name);
  if (!entry?.holder) return undefined;
  const { holder, attribute, isPrivileged, preservesRegisters } = entry;
  return {
    usage: '',
    help: '',
    arity: [0, Infinity],
    run({ frame, args }) {
      // Everyone runs this code, so it stops working if its author is no longer trusted.
      if (!isStaffCode(holder) || hasForeignCode(holder)) deny();
      if (!isPrivileged && !mayLendCode(holder, frame.executor)) deny();
      const inner = callAs(frame, isPrivileged ? holder : frame.executor, args);
      const found = findAttribute(holder, attribute);
      return found
        ? runAttribute(found, preservesRegisters ? withOwnRegisters(inner) : inner)
        : EMPTY;
    },
  };
}
