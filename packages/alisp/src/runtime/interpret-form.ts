import { Sym, type Pair, type Value } from '../data/values.js';
import {
  distinct,
  formOperands,
  parseBindings,
  parseClauses,
  parseGlobalName,
  parseLambda,
  parseName,
} from '../syntax/parse-form.js';
import { expandTemplate } from '../syntax/quasiquote.js';
import type { FormName, SpecialForm } from '../syntax/special-forms.js';
import { Closure, Scope } from './closure.js';
import { attempt, Caught, evaluate, invoke, Next, type Outcome, sequence } from './evaluate.js';
import type { Execution } from './execution.js';
import { assign } from './locals.js';

type Rule = (operands: Value[], scope: Scope | null, run: Execution) => Outcome;

export function interpretForm(
  form: SpecialForm,
  call: Pair,
  scope: Scope | null,
  run: Execution,
): Outcome {
  // A form takes twice the JavaScript stack of a plain call, so it counts as a level of its own.
  run.meter.enter();
  const outcome = RULES[form.name](formOperands(form, call, run.meter), scope, run);
  run.meter.leave();
  return outcome;
}

/** What each special form means. compiler/compile-form.ts has the same list, and must agree. */
const RULES: Record<FormName, Rule> = {
  quote: ([datum]) => datum,

  quasiquote: ([template], scope, run) => new Next(expandTemplate(template, run), scope),

  if: (operands, scope, run) =>
    new Next(operands[evaluate(operands[0], scope, run) === false ? 2 : 1], scope),

  cond(clauses, scope, run) {
    for (const { test, body } of parseClauses(clauses, run.meter)) {
      const value = evaluate(test, scope, run);
      if (value !== false) return body.length > 0 ? sequence(body, scope, run) : value;
    }
    return undefined;
  },

  and(tests, scope, run) {
    const last = tests.length > 0 ? tests.pop() : true;
    for (const test of tests) if (evaluate(test, scope, run) === false) return false;
    return new Next(last, scope);
  },

  or(tests, scope, run) {
    const last = tests.length > 0 ? tests.pop() : false;
    for (const test of tests) {
      const value = evaluate(test, scope, run);
      if (value !== false) return value;
    }
    return new Next(last, scope);
  },

  xor(tests, scope, run) {
    let found = 0;
    for (const test of tests) if (evaluate(test, scope, run) !== false && ++found > 1) break;
    return found === 1;
  },

  begin: (body, scope, run) => sequence(body, scope, run),

  while([test, ...body], scope, run) {
    while (evaluate(test, scope, run) !== false)
      for (const each of body) evaluate(each, scope, run);
    return undefined;
  },

  define([operand, value], scope, run) {
    const name = parseGlobalName(operand);
    run.globals.define(name, evaluate(value, scope, run), run);
    return new Sym(name);
  },

  declare(operands, scope, run) {
    const hasValue = run.globals.peek(parseGlobalName(operands[0])) !== undefined;
    return hasValue ? operands[0] : RULES.define(operands, scope, run);
  },

  undefine([name], _scope, run) {
    run.globals.undefine(parseGlobalName(name), run);
    return name;
  },

  set([operand, expression], scope, run) {
    const name = parseName(operand);
    const value = evaluate(expression, scope, run);
    assign(name, value, scope, run);
    return value;
  },

  lambda: (operands, scope, run) => new Closure('closure', parseLambda(operands, run.meter), scope),

  macro: (operands, scope, run) => new Closure('macro', parseLambda(operands, run.meter), scope),

  let([bindings, ...body], scope, run) {
    const { names, values } = parseBindings(bindings, run.meter);
    distinct(names, run.meter);
    for (let slot = 0; slot < values.length; slot++)
      values[slot] = evaluate(values[slot], scope, run);
    return sequence(body, new Scope(names, values, scope, run.journal.began), run);
  },

  'let*'([bindings, ...body], scope, run) {
    const { names, values } = parseBindings(bindings, run.meter);
    for (const [index, name] of names.entries())
      scope = new Scope([name], [evaluate(values[index], scope, run)], scope, run.journal.began);
    return sequence(body, scope, run);
  },

  catch([expression, handler], scope, run) {
    const result = attempt(expression, scope, run);
    if (!(result instanceof Caught)) return result;
    return invoke(evaluate(handler, scope, run), [result.error], run);
  },
};
