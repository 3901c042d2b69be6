import type { StyledText } from '#core';
import { inSwitch } from '../../evaluator/frame.js';
import { fitsCase } from '../../evaluator/matching.js';
import { isNonZero, isTrue } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';

function choose(call: Call, fits: (pattern: string, value: StyledText) => boolean): StyledText {
  const value = call.evaluate(0);
  let at = 1;
  while (at + 1 < call.args.length && !fits(call.evaluate(at).plain, value)) at += 2;
  return call.within(inSwitch(call.frame, value)).evaluate(at + 1 < call.args.length ? at + 1 : at);
}

function shortCircuit(
  method: 'every' | 'some',
  test: (text: string) => boolean,
  help: string,
): SoftcodeFunction {
  return {
    usage: '<value>, ...',
    help: `${help} It evaluates no more of them than it must.`,
    arity: [0, Infinity],
    isLazy: true,
    run: (call) => call.args[method]((_, index) => test(call.evaluate(index).plain)),
  };
}

export const BRANCHING: FunctionTable = {
  topic: 'branching',
  functions: {
    if: {
      usage: '<condition>, <then>[, <else>]',
      help: 'Evaluates one branch. Nothing, zero and errors such as #-1 are false.',
      arity: [2, 3],
      isLazy: true,
      run: (call) => call.evaluate(isTrue(call.evaluate(0).plain) ? 1 : 2),
    },
    ifelse: {
      usage: '<condition>, <then>, <else>',
      help: 'As if(), with both branches.',
      arity: [3, 3],
      isLazy: true,
      run: (call) => call.evaluate(isTrue(call.evaluate(0).plain) ? 1 : 2),
    },
    switch: {
      usage: '<value>, <wildcard>, <result>, ...[, <default>]',
      help: 'The result for the first wildcard that the value fits. #$ is the value.',
      arity: [2, Infinity],
      isLazy: true,
      run: (call) => choose(call, (pattern, value) => fitsCase(call.meter, pattern, value)),
    },
    case: {
      usage: '<value>, <text>, <result>, ...[, <default>]',
      help: 'The result for the first text that is exactly the value.',
      arity: [2, Infinity],
      isLazy: true,
      run: (call) => choose(call, (text, value) => text === value.plain),
    },
    cand: shortCircuit('every', isNonZero, 'Whether all are numbers other than zero.'),
    cor: shortCircuit('some', isNonZero, 'Whether any is a number other than zero.'),
    candbool: shortCircuit('every', isTrue, 'Whether all are true.'),
    corbool: shortCircuit('some', isTrue, 'Whether any is true.'),
  },
};
