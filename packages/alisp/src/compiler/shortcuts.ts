// The commonest calls, done straight from the machine's stack. Each gives undefined for anything
// out of the ordinary, and the operator itself then gives the answer or the error.
import { Pair, type Value } from '../data/values.js';
import type { Meter } from '../runtime/meter.js';

export function unaryShortcut(name: string, a: Value): Value {
  switch (name) {
    case 'car':
      return a instanceof Pair ? a.car : undefined;
    case 'cdr':
      return a instanceof Pair ? a.cdr : undefined;
    case 'null?':
      return a === null;
    case 'not':
      return a === false;
    default:
      return undefined;
  }
}

export function binaryShortcut(name: string, a: Value, b: Value, meter: Meter): Value {
  if (name === 'cons') {
    meter.allocatePairs(1);
    return new Pair(a, b);
  }
  if (typeof a !== 'number' || typeof b !== 'number') return undefined;
  switch (name) {
    case '+':
      return safe(a + b);
    case '-':
      return safe(a - b);
    case '<':
      return a < b;
    case '=':
      return a === b;
    case '*':
      return safe(a * b + 0);
    case '>':
      return a > b;
    case '<=':
      return a <= b;
    case '>=':
      return a >= b;
    default:
      return undefined;
  }
}

function safe(result: number): number | undefined {
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result : undefined;
}
