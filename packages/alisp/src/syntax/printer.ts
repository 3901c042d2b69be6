import { AlispError, LimitError } from '../data/errors.js';
import { Float, Handle, Pair, Sym, type Value, Vector } from '../data/values.js';
import { Closure } from '../runtime/closure.js';
import { DEFAULT_LIMITS } from '../runtime/meter.js';

/** A list or vector that is partly written. */
type Open = { rest: Value } | { items: readonly Value[]; next: number };

/**
 * A value as ALisp writes it: `(1 "two" 3.0)`.
 * @throws LimitError if that is longer than `maxLength`, as any circular value is.
 */
export function print(value: Value, maxLength: number = DEFAULT_LIMITS.output): string {
  const text = write(value, maxLength);
  if (text.length > maxLength) throw new LimitError('output', maxLength);
  return text;
}

/** Like {@link print}, but cuts a long value short with `...` and never throws. */
export function preview(value: Value, maxLength = 60): string {
  const text = write(value, maxLength);
  return text.length > maxLength ? `${text.slice(0, maxLength).toWellFormed()}...` : text;
}

/** Stops soon after passing `maxLength`. Every turn of the loop writes something, so it must end. */
export function write(root: Value, maxLength: number): string {
  const stack: Open[] = [];
  const begin = (value: Value): string => {
    if (value instanceof Pair) {
      stack.push({ rest: value });
      return '(';
    }
    if (!(value instanceof Vector)) return writeAtom(value, maxLength);
    stack.push({ items: value.items, next: 0 });
    return '#(';
  };

  let text = begin(root);
  let depth = 0;
  for (let open = stack.at(-1); open && text.length <= maxLength; open = stack.at(-1)) {
    const space = stack.length > depth ? '' : ' ';
    depth = stack.length;
    if ('items' in open ? open.next === open.items.length : open.rest === null) {
      stack.pop();
      text += ')';
    } else if ('items' in open) {
      text += space + begin(open.items[open.next++]);
    } else {
      const { rest } = open;
      open.rest = rest instanceof Pair ? rest.cdr : null;
      text += rest instanceof Pair ? space + begin(rest.car) : ` . ${begin(rest)}`;
    }
  }
  return text;
}

function writeAtom(value: Exclude<Value, Pair | Vector>, maxLength: number): string {
  if (value === null) return '()';
  if (value === undefined) return '#U';
  if (typeof value === 'boolean') return value ? '#t' : '#f';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return quoted(value.slice(0, maxLength));
  if (value instanceof Sym) return value.name;
  if (value instanceof Float) return String(value.value).replace(/^(-?\d+)(?=e|$)/, '$1.0');
  if (value instanceof Handle) return tagged(value.kind, value.label);
  if (value instanceof Closure) return tagged(value.kind.replace('inner-', ''), value.name);
  if (!(value instanceof AlispError)) return tagged('operator', value.name);
  return tagged('error', `${value.name} ${quoted(value.message.slice(0, maxLength))}`);
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

function tagged(kind: string, name: string): string {
  return name ? `#<${kind} ${name}>` : `#<${kind}>`;
}
