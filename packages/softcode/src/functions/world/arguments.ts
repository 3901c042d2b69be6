import type { DefaultObject } from '#core';
import type { Result } from '../../evaluator/values.js';
import { findObject } from '../../world/locating.js';
import type { Call } from '../call.js';
import type { SoftFunction } from '../table.js';

export const NOTHING = '#-1';

/** The object that `name` means. Without one, the call gives an error. */
export function objectNamed(call: Call, name: string): DefaultObject {
  return findObject(call.frame, name) ?? call.fail('NOT FOUND');
}

export function objectAt(call: Call, index: number): DefaultObject {
  return objectNamed(call, call.string(index));
}

export function dbrefs(call: Call, objects: readonly DefaultObject[]): Result {
  return call.join(objects.map(({ dbref }) => dbref));
}

/** A function whose only argument is an object. */
export function ofObject(
  help: string,
  run: (object: DefaultObject, call: Call) => Result,
): SoftFunction {
  return { usage: '<object>', help, arity: [1, 1], run: (call) => run(objectAt(call, 0), call) };
}
