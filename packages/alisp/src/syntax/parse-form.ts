// Takes special forms apart. The interpreter and the compiler both use this, so they cannot
// disagree about what is well formed.
import { AlispError } from '../data/errors.js';
import { itemsOf } from '../data/lists.js';
import { isSymbolNamed, Pair, Sym, type Value } from '../data/values.js';
import type { Lambda } from '../runtime/closure.js';
import type { Meter } from '../runtime/meter.js';
import { preview } from './printer.js';
import { SPECIAL_FORMS, type SpecialForm } from './special-forms.js';

export interface Bindings {
  readonly names: string[];
  readonly values: Value[];
}

export interface Clause {
  readonly test: Value;
  readonly body: Value[];
}

function malformed(expected: string, found: Value): never {
  throw new AlispError('syntax-error', `Expected ${expected}, not ${preview(found)}.`);
}

export function callOperands(call: Pair, meter: Meter): Value[] {
  return itemsOf(call.cdr, meter) ?? malformed('a call with no dot in it', call);
}

export function formOperands(form: SpecialForm, call: Pair, meter: Meter): Value[] {
  const operands = callOperands(call, meter);
  const fits = operands.length >= form.fewest && operands.length <= form.most;
  return fits ? operands : malformed(form.usage, call);
}

export function parseName(name: Value): string {
  return name instanceof Sym ? name.name : malformed('a name', name);
}

/** Compiled code has the special forms built in, so no global may take their names. */
export function parseGlobalName(operand: Value): string {
  const name = parseName(operand);
  if (!SPECIAL_FORMS.has(name)) return name;
  throw new AlispError('syntax-error', `"${name}" is part of the language. Choose another name.`);
}

export function parseLambda([parameters, ...body]: Value[], meter: Meter): Lambda {
  const names: string[] = [];
  let rest = parameters;
  for (; rest instanceof Pair; rest = rest.cdr) {
    meter.spend(1);
    names.push(parseName(rest.car));
  }
  if (rest !== null) names.push(parseName(rest));
  return { names: distinct(names, meter), hasRest: rest !== null, body };
}

export function parseBindings(bindings: Value, meter: Meter): Bindings {
  const parsed: Bindings = { names: [], values: [] };
  for (const binding of itemsOf(bindings, meter) ?? malformed('((name value)...)', bindings)) {
    const parts = itemsOf(binding, meter);
    if (parts?.length !== 2) malformed('(name value)', binding);
    parsed.names.push(parseName(parts[0]));
    parsed.values.push(parts[1]);
  }
  return parsed;
}

export function distinct(names: string[], meter: Meter): string[] {
  meter.spend(names.length);
  if (names.length < 2 || new Set(names).size === names.length) return names;
  throw new AlispError('syntax-error', 'Two of these locals have the same name.');
}

export function parseClauses(clauses: Value[], meter: Meter): Clause[] {
  return clauses.map((clause) => {
    const body = clause instanceof Pair && itemsOf(clause.cdr, meter);
    if (!body) malformed('(test body...)', clause);
    return { test: isSymbolNamed(clause.car, 'else') || clause.car, body };
  });
}
