import { AlispError } from '../data/errors.js';
import { Float, Handle, Pair, Sym, type Value, Vector } from '../data/values.js';
import { Closure, Scope } from '../runtime/closure.js';
import { BYTES } from '../runtime/meter.js';
import { Operator } from '../runtime/operator.js';
import { SpecialForm } from '../syntax/special-forms.js';

/**
 * The bytes that can be reached from some values. It gives up once it is past `limit`. Text counts
 * wherever it appears, since the saved form repeats it. Anything else that is shared counts once.
 */
export function sizeOf(roots: Iterable<Value>, limit: number): number {
  const pending: (Value | Scope)[] = [];
  let seen: Set<object> | undefined;
  let bytes = 0;

  const isNew = (thing: object): boolean => (seen ??= new Set()).size < seen.add(thing).size;
  const add = (value: Value | Scope): void => {
    bytes += BYTES.slot;
    if (typeof value === 'string') bytes += value.length * BYTES.character;
    else if (value instanceof Sym) bytes += value.name.length * BYTES.character;
    else if (typeof value === 'object' && value && !(value instanceof Float) && isNew(value))
      pending.push(value);
  };

  for (const root of roots) add(root);
  while (pending.length > 0 && bytes <= limit) {
    const thing = pending.pop();
    bytes += BYTES.object / 2;
    if (thing instanceof Pair) {
      add(thing.car);
      add(thing.cdr);
    } else if (thing instanceof Vector) {
      thing.items.forEach(add);
    } else if (thing instanceof Scope) {
      [thing.parent, ...thing.names, ...thing.values].forEach(add);
    } else if (thing instanceof Closure) {
      [thing.scope, thing.name, ...thing.lambda.names, ...thing.lambda.body].forEach(add);
      if (thing.code && isNew(thing.code)) {
        bytes += thing.code.bytes;
        // The source can be changed after compiling, so these may be reachable in no other way.
        thing.code.sources.forEach(add);
      }
    } else if (thing instanceof Handle) {
      [thing.kind, thing.key, thing.label].forEach(add);
    } else if (thing instanceof AlispError) {
      [thing.name, thing.message].forEach(add);
    } else if (!(thing instanceof Operator || thing instanceof SpecialForm)) {
      throw new TypeError(
        'The host passed a JavaScript object as an ALisp value. Wrap it with a handleType.',
      );
    }
  }
  return bytes;
}
