import type { Meter } from '../runtime/meter.js';
import { Float, Handle, isNumber, numberOf, Pair, Sym, type Value, Vector } from './values.js';

/** `eq?`. Values that cannot change have no identity apart from their contents. */
export function isSame(a: Value, b: Value, meter: Meter): boolean {
  if (typeof a !== 'object') {
    if (typeof a === 'string') meter.scan(a.length);
    return a === b;
  }
  if (a instanceof Sym) return b instanceof Sym && a.name === b.name;
  if (a instanceof Float) return b instanceof Float && a.value === b.value;
  if (a instanceof Handle) return b instanceof Handle && a.kind === b.kind && a.key === b.key;
  return a === b;
}

/** `equal?`. It keeps its own stack, since data may be nested deeper than JavaScript can recurse. */
export function isEqual(first: Value, second: Value, meter: Meter): boolean {
  const pending: Value[] = [first, second];
  while (pending.length > 0) {
    const b = pending.pop();
    const a = pending.pop();
    meter.spend(1);
    if (isSame(a, b, meter)) continue;
    if (a instanceof Pair && b instanceof Pair) {
      pending.push(a.cdr, b.cdr, a.car, b.car);
    } else if (a instanceof Vector && b instanceof Vector && a.items.length === b.items.length) {
      meter.spend(a.items.length);
      a.items.forEach((item, index) => pending.push(item, b.items[index]));
    } else if (!(isNumber(a) && isNumber(b) && numberOf(a) === numberOf(b))) {
      return false;
    }
  }
  return true;
}
