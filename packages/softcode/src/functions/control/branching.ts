import type { StyledText } from '#core';
import { evaluate } from '../../evaluator/evaluate.js';
import { type Frame, inSwitch } from '../../evaluator/frame.js';
import { fitsCase } from '../../evaluator/matching.js';
import { isTrue, toInteger } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftFunction } from '../table.js';

/** Evaluates an argument of a lazy function. */
export function force(call: Call, index: number, frame: Frame = call.frame): StyledText {
  return evaluate(call.string(index), frame);
}

function choose(call: Call, fits: (pattern: string, value: StyledText) => boolean): StyledText {
  const value = force(call, 0);
  let at = 1;
  while (at + 1 < call.args.length && !fits(force(call, at).plain, value)) at += 2;
  return force(call, at + 1 < call.args.length ? at + 1 : at, inSwitch(call.frame, value));
}

function shortCircuit(
  method: 'every' | 'some',
  test: (text: string) => boolean,
  help: string,
): SoftFunction {
  return {
    usage: '<value>, ...',
    help: `${help} It evaluates no more of them than it must.`,
    arity: [0, Infinity],
    lazy: true,
    run: (call) => call.args[method]((_, index) => test(force(call, index).plain)),
  };
}

const isNonZero = (text: string): boolean => toInteger(text) !== 0;

export const branching: FunctionTable = {
  topic: 'branching',
  functions: {
    if: {
      usage: '<condition>, <then>[, <else>]',
      help: 'Evaluates one branch. Nothing, zero and errors such as #-1 are false.',
      arity: [2, 3],
      lazy: true,
      run: (call) => force(call, isTrue(force(call, 0).plain) ? 1 : 2),
    },
    ifelse: {
      usage: '<condition>, <then>, <else>',
      help: 'As if(), with both branches.',
      arity: [3, 3],
      lazy: true,
      run: (call) => force(call, isTrue(force(call, 0).plain) ? 1 : 2),
    },
    switch: {
      usage: '<value>, <wildcard>, <result>, ...[, <default>]',
      help: 'The result for the first wildcard that the value fits. #$ is the value.',
      arity: [2, Infinity],
      lazy: true,
      run: (call) => choose(call, (pattern, value) => fitsCase(call.meter, pattern, value)),
    },
    case: {
      usage: '<value>, <text>, <result>, ...[, <default>]',
      help: 'The result for the first text that is exactly the value.',
      arity: [2, Infinity],
      lazy: true,
      run: (call) => choose(call, (text, value) => text === value.plain),
    },
    cand: shortCircuit('every', isNonZero, 'Whether all are numbers other than zero.'),
    cor: shortCircuit('some', isNonZero, 'Whether any is a number other than zero.'),
    candbool: shortCircuit('every', isTrue, 'Whether all are true.'),
    corbool: shortCircuit('some', isTrue, 'Whether any is true.'),
  },
};
