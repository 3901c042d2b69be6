import { AlispError } from '../data/errors.js';
import type { Value } from '../data/values.js';
import type { Scope } from './closure.js';
import type { Execution } from './execution.js';
import type { Meter } from './meter.js';

/** The nearest scope that has this name. The search is paid for, since scopes can be huge. */
function holderOf(name: string, innermost: Scope | null, meter: Meter): Scope | null {
  let searched = 0;
  let scope = innermost;
  for (; scope; scope = scope.parent) {
    searched += scope.names.length + 1;
    if (scope.names.includes(name)) break;
  }
  if (searched > 3) meter.spend(searched >> 2);
  return scope;
}

export function lookUp(name: string, scope: Scope | null, run: Execution): Value {
  const holder = holderOf(name, scope, run.meter);
  return holder ? holder.values[holder.names.indexOf(name)] : run.globals.get(name);
}

export function assign(name: string, value: Value, scope: Scope | null, run: Execution): void {
  const holder = holderOf(name, scope, run.meter);
  if (holder) return store(holder, holder.names.indexOf(name), value, run);
  throw new AlispError(
    'unbound-variable',
    `There is no local "${name}" to set. To change a global, use define.`,
  );
}

export function store(scope: Scope, slot: number, value: Value, run: Execution): void {
  if (scope.born !== run.journal.began) {
    const before = scope.values[slot];
    run.meter.spend(2);
    run.journal.stored(value, () => (scope.values[slot] = before));
  }
  scope.values[slot] = value;
}
