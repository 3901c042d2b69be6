// The loop at the heart of the language. Whatever ends in a tail call does not make the call, but
// hands it back here as a `Next`. So tail calls take no stack, even between interpreted and
// compiled functions.
import { Code } from '../compiler/bytecode.js';
import { codeOf } from '../compiler/compiler.js';
import { execute } from '../compiler/machine.js';
import { AlispError } from '../data/errors.js';
import { Pair, Sym, type Value } from '../data/values.js';
import { callOperands } from '../syntax/parse-form.js';
import { preview } from '../syntax/printer.js';
import { SpecialForm } from '../syntax/special-forms.js';
import { Closure, type Scope } from './closure.js';
import type { Execution } from './execution.js';
import { interpretForm } from './interpret-form.js';
import { lookUp } from './locals.js';
import { ERROR_STEPS } from './meter.js';
import { Operator } from './operator.js';

/** What is left to evaluate to get a result. */
export class Next {
  constructor(
    readonly task: Value | Code,
    readonly scope: Scope | null,
  ) {}
}

export type Outcome = Value | Next;

/** An error on its way to a handler, as opposed to one that is simply an expression's value. */
export class Caught {
  constructor(readonly error: AlispError) {}
}

export function evaluate(task: Value | Code, scope: Scope | null, run: Execution): Value {
  const { meter } = run;
  meter.enter();
  for (;;) {
    meter.spend(1);
    let outcome: Outcome;
    if (task instanceof Sym) outcome = lookUp(task.name, scope, run);
    else if (task instanceof Pair) outcome = interpretCall(task, scope, run);
    else outcome = task instanceof Code ? execute(task, scope, run) : task;

    if (!(outcome instanceof Next)) {
      meter.leave();
      return outcome;
    }
    ({ task, scope } = outcome);
  }
}

export function finish(outcome: Outcome, run: Execution): Value {
  return outcome instanceof Next ? evaluate(outcome.task, outcome.scope, run) : outcome;
}

function interpretCall(call: Pair, scope: Scope | null, run: Execution): Outcome {
  const callee = evaluate(call.car, scope, run);
  if (isSyntax(callee)) return expand(callee, call, scope, run);
  const args = callOperands(call, run.meter);
  for (let index = 0; index < args.length; index++) args[index] = evaluate(args[index], scope, run);
  return invoke(callee, args, run);
}

/** Does it take its operands unevaluated? */
export function isSyntax(callee: Value): callee is SpecialForm | (Closure & { kind: 'macro' }) {
  return callee instanceof Closure ? callee.kind === 'macro' : callee instanceof SpecialForm;
}

export function isFunction(value: Value): boolean {
  return value instanceof Closure ? value.kind !== 'macro' : value instanceof Operator;
}

export function expand(
  syntax: SpecialForm | Closure,
  call: Pair,
  scope: Scope | null,
  run: Execution,
): Outcome {
  if (syntax instanceof SpecialForm) return interpretForm(syntax, call, scope, run);
  run.meter.enter();
  const locals = syntax.bind(callOperands(call, run.meter), run);
  const expansion = finish(sequence(syntax.lambda.body, locals, run), run);
  run.meter.leave();
  return new Next(expansion, scope);
}

/** Starts a call. It takes over the array. */
export function invoke(callee: Value, args: Value[], run: Execution): Outcome {
  if (callee instanceof Operator) return callee.invoke(args, run);
  if (!(callee instanceof Closure) || callee.kind === 'macro')
    throw new AlispError('wrong-type', `${preview(callee)} is not a function.`);
  const scope = callee.bind(args, run);
  if (callee.kind === 'closure') return sequence(callee.lambda.body, scope, run);
  return new Next(codeOf(callee, run), scope);
}

export function apply(callee: Value, args: Value[], run: Execution): Value {
  run.meter.spend(1);
  // Whatever is calling back, such as `map`, has several JavaScript calls waiting.
  run.meter.enter(2);
  const value = finish(invoke(callee, args, run), run);
  run.meter.leave(2);
  return value;
}

export function sequence(body: readonly Value[], scope: Scope | null, run: Execution): Next {
  for (let index = 0; index < body.length - 1; index++) evaluate(body[index], scope, run);
  return new Next(body.at(-1), scope);
}

export function attempt(task: Value | Code, scope: Scope | null, run: Execution): Value | Caught {
  const { meter } = run;
  const { depth } = meter;
  try {
    meter.enter();
    const value = evaluate(task, scope, run);
    meter.leave();
    return value;
  } catch (error) {
    if (!(error instanceof AlispError)) throw error;
    // Unwinding JavaScript's stack is slow, and slower the further the error came.
    meter.spend(ERROR_STEPS + 10 * (meter.depth - depth));
    meter.depth = depth;
    return new Caught(error);
  }
}
