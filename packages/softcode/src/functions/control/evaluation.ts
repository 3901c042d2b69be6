import type { StyledText } from '#core';
import { evaluate } from '../../evaluator/evaluate.js';
import {
  type Frame,
  isRegisterName,
  setRegister,
  withOwnRegisters,
} from '../../evaluator/frame.js';
import { SUBSTITUTIONS } from '../../evaluator/substitutions.js';
import { EMPTY } from '../../evaluator/values.js';
import { readAttribute } from '../../world/attributes.js';
import { findObject, splitPath } from '../../world/locating.js';
import { controls } from '../../world/rights.js';
import { runCode, userFunction } from '../../world/user-code.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';

function callAttribute(frame: Frame, path: string, args: readonly StyledText[] = []): StyledText {
  return userFunction(frame, path)?.(...args) ?? EMPTY;
}

function registerName(call: Call): string {
  return isRegisterName(call.string(0)) ? call.string(0) : call.fail('INVALID GLOBAL REGISTER');
}

function assign(call: Call): StyledText {
  setRegister(call.frame, registerName(call), call.text(1));
  return call.text(1);
}

export const EVALUATION: FunctionTable = {
  topic: 'evaluation',
  functions: {
    u: {
      usage: '[<object>/]<attribute>[, <argument>...]',
      help: 'Evaluates an attribute as its object, with the arguments as %0 to %9.',
      aliases: ['ufun', 'get_eval'],
      arity: [1, Infinity],
      run: (call) => callAttribute(call.frame, call.string(0), call.args.slice(1)),
    },
    ulocal: {
      usage: '[<object>/]<attribute>[, <argument>...]',
      help: 'As u(), but the registers are put back afterwards.',
      arity: [1, Infinity],
      run: (call) =>
        callAttribute(withOwnRegisters(call.frame), call.string(0), call.args.slice(1)),
    },
    udefault: {
      usage: '[<object>/]<attribute>, <default>[, <argument>...]',
      help: 'As u(), or the default if there is no such attribute.',
      aliases: ['edefault'],
      arity: [2, Infinity],
      isLazy: true,
      run(call) {
        const apply = userFunction(call.frame, call.evaluate(0).plain);
        if (!apply) return call.evaluate(1);
        return apply(...call.args.slice(2).map((_, index) => call.evaluate(index + 2)));
      },
    },
    default: {
      usage: '[<object>/]<attribute>, <default>',
      help: "An attribute's text, or the default if it has none.",
      arity: [2, 2],
      isLazy: true,
      run(call) {
        const { frame } = call;
        const [first, second] = splitPath(call.evaluate(0).plain);
        const object = second === undefined ? frame.executor : findObject(frame, first);
        return (
          (object && readAttribute(frame.executor, object, second ?? first)) ?? call.evaluate(1)
        );
      },
    },
    eval: {
      usage: '<object>, <attribute>',
      help: 'Evaluates an attribute. With one argument, it is the same as s().',
      arity: [1, 2],
      run: (call) =>
        call.args.length === 1
          ? runCode(call.text(0), call.frame)
          : callAttribute(call.frame, `${call.string(0)}/${call.string(1)}`),
    },
    s: {
      usage: '<text>',
      help: "Evaluates text again, with your rights. Never give it another player's words.",
      arity: [0, 1],
      takesRest: true,
      run: (call) => runCode(call.text(0), call.frame),
    },
    subeval: {
      usage: '<text>',
      help: 'Makes the %-substitutions in text, but calls no functions.',
      arity: [0, 1],
      takesRest: true,
      run(call) {
        const code = call
          .string(0)
          .replace(/[\\%].|\[/gs, (found) => (found === '[' ? '\\[' : found));
        return evaluate(code, call.frame, { call: 'never', keepBraces: true });
      },
    },
    objeval: {
      usage: '<object>, <code>',
      help: 'Evaluates code as an object that you control.',
      arity: [2, 2],
      isLazy: true,
      run(call) {
        const { frame } = call;
        const executor = findObject(frame, call.evaluate(0).plain);
        // Code that wanted fewer rights must not quietly go on with all of its own.
        if (!executor || !controls(frame.executor, executor)) return call.fail('PERMISSION DENIED');
        return call.within({ ...frame, executor, caller: frame.executor }).evaluate(1);
      },
    },
    lit: {
      usage: '<text>',
      help: 'The text, unevaluated.',
      arity: [0, 1],
      takesRest: true,
      isLazy: true,
      run: (call) => call.string(0).trim(),
    },
    localize: {
      usage: '<code>',
      help: 'Evaluates code, and then puts the registers back.',
      arity: [1, 1],
      isLazy: true,
      run: (call) => call.within(withOwnRegisters(call.frame)).evaluate(0),
    },
    null: {
      usage: '<code>',
      help: 'Evaluates code, and gives nothing.',
      arity: [1, 1],
      run: () => '',
    },
    '@@': {
      usage: '<remark>',
      help: 'Gives nothing, and evaluates nothing.',
      arity: [0, 1],
      takesRest: true,
      isLazy: true,
      run: () => '',
    },
    setq: {
      usage: '<register>, <value>',
      help: 'Keeps a value for %q0 or %q<name>, and gives nothing.',
      arity: [2, 2],
      run: (call) => assign(call).slice(0, 0),
    },
    setr: {
      usage: '<register>, <value>',
      help: 'As setq(), but gives the value.',
      arity: [2, 2],
      run: assign,
    },
    r: {
      usage: '<register>',
      help: "A register's value.",
      arity: [1, 1],
      run: (call) => call.frame.registers.get(registerName(call).toLowerCase()) ?? '',
    },
    v: {
      usage: '<attribute>',
      help: 'One of your own attributes. v(0) is %0, and v(#) is %#.',
      arity: [1, 1],
      run(call) {
        const { frame } = call;
        const name = call.string(0).toLowerCase();
        if (/^\d+$/.test(name)) return frame.args[Number(name)] ?? '';
        const own = readAttribute(frame.executor, frame.executor, name);
        return own ?? SUBSTITUTIONS.get(name)?.(frame) ?? '';
      },
    },
  },
};
