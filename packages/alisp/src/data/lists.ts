import type { Meter } from '../runtime/meter.js';
import { Pair, type Value } from './values.js';

/** The items of a proper list, or else undefined. A circular list runs out of steps. */
export function itemsOf(value: Value, meter: Meter): Value[] | undefined {
  const items: Value[] = [];
  let rest = value;
  for (; rest instanceof Pair; rest = rest.cdr) {
    meter.spend(1);
    items.push(rest.car);
  }
  return rest === null ? items : undefined;
}
