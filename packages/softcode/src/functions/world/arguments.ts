import type { DefaultObject } from '#core';
import type { FunctionResult } from '../../evaluator/values.js';
import { findKnownObject } from '../../world/locating.js';
import type { Call } from '../call.js';
import type { SoftcodeFunction } from '../table.js';

export const NOTHING = '#-1';

/** The object that `name` means. Without one, the call gives an error. */
export function objectNamed(call: Call, name: string): DefaultObject {
  return findKnownObject(call.frame, name) ?? call.fail('NOT FOUND');
}

export function dbrefs(call: Call, objects: readonly DefaultObject[]): FunctionResult {
  return call.join(objects.map(({ dbref }) => dbref));
}

/** A function whose only argument is an object. */
export function ofObject(
  help: string,
  run: (object: DefaultObject, call: Call) => FunctionResult,
): SoftcodeFunction {
  return { usage: '<object>', help, arity: [1, 1], run: (call) => run(call.object(0), call) };
}
