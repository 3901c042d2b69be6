import { AlispError } from '../data/errors.js';
import { Float, Handle, Pair, Sym, type Value, Vector } from '../data/values.js';
import { type Closure, Scope } from '../runtime/closure.js';
import { Operator } from '../runtime/operator.js';
import { SpecialForm } from '../syntax/special-forms.js';
import type { Reference, SavedNode } from './saved-form.js';

type Compound = Pair | Vector | Scope | Closure | AlispError | Handle;

export function encode(roots: Iterable<Value>): { values: Reference[]; nodes: SavedNode[] } {
  const references = new Map<Compound, string>();

  const refer = (value: Value | Scope): Reference => {
    if (value === undefined) return 'U';
    if (typeof value === 'string') return `"${value}`;
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Sym) return `'${value.name}`;
    if (value instanceof Float) return `.${value.value}`;
    if (value instanceof Operator || value instanceof SpecialForm) return `!${value.name}`;
    let reference = references.get(value);
    if (!reference) references.set(value, (reference = `@${references.size}`));
    return reference;
  };

  const describe = (thing: Compound): SavedNode => {
    if (thing instanceof Pair) return ['pair', refer(thing.car), refer(thing.cdr)];
    if (thing instanceof Vector) return ['vector', thing.items.map(refer)];
    if (thing instanceof Scope)
      return ['scope', refer(thing.parent), [...thing.names], thing.values.map(refer)];
    if (thing instanceof Handle) return ['handle', thing.kind, thing.key, thing.label];
    if (thing instanceof AlispError) return ['error', thing.name, thing.message];
    const { names, hasRest, body } = thing.lambda;
    return [thing.kind, refer(thing.scope), [...names], hasRest, body.map(refer), thing.name];
  };

  const values = Array.from(roots, refer);
  const nodes: SavedNode[] = [];
  // A Map's iterator goes on to entries that are added on the way, so this is the work queue too.
  for (const thing of references.keys()) nodes.push(describe(thing));
  return { values, nodes };
}
