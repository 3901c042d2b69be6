import { AlispError } from '../data/errors.js';
import { Float, Handle, Pair, Sym, type Value, Vector } from '../data/values.js';
import { types } from '../runtime/argument-types.js';
import { Closure, Scope } from '../runtime/closure.js';
import { Operator } from '../runtime/operator.js';
import type { Reference, SavedNode } from './saved-form.js';

/** Makes every node empty and then fills them in, so that a node can refer to any other. */
export function decode(
  { values, nodes }: { values: Reference[]; nodes: SavedNode[] },
  operators: ReadonlyMap<string, Value>,
): Value[] {
  const links: (() => void)[] = [];
  const things: (Value | Scope)[] = nodes.map(make);
  for (const link of links) link();
  return values.map(valueAt);

  function make(node: SavedNode): Value | Scope {
    switch (node[0]) {
      case 'pair': {
        const pair = new Pair(null, null);
        links.push(() => {
          pair.car = valueAt(node[1]);
          pair.cdr = valueAt(node[2]);
        });
        return pair;
      }
      case 'vector':
        return new Vector(later(node[1]));
      case 'scope': {
        const scope = new Scope([...node[2]], later(node[3]), null, 0);
        links.push(() => (scope.parent = scopeAt(node[1])));
        return scope;
      }
      case 'closure':
      case 'inner-closure':
      case 'compiled-closure':
      case 'macro': {
        const [kind, scope, names, hasRest, body, name] = node;
        const closure = new Closure(
          kind,
          { names: [...names], hasRest, body: later(body) },
          null,
          name,
        );
        links.push(() => (closure.scope = scopeAt(scope)));
        return closure;
      }
      case 'error':
        return new AlispError(node[1], node[2]);
      case 'handle':
        return new Handle(node[1], node[2], node[3]);
      default:
        return damaged(node[0]);
    }
  }

  function later(references: Reference[]): Value[] {
    const items: Value[] = [];
    links.push(() => references.forEach((reference) => items.push(valueAt(reference))));
    return items;
  }

  function scopeAt(reference: Reference): Scope | null {
    if (reference === null) return null;
    const thing = things[Number(String(reference).slice(1))];
    return thing instanceof Scope ? thing : damaged(reference);
  }

  function valueAt(reference: Reference): Value {
    if (typeof reference !== 'string') return reference;
    const text = reference.slice(1);
    switch (reference[0]) {
      case 'U':
        return undefined;
      case '"':
        return text;
      case "'":
        return new Sym(text);
      case '.':
        return new Float(Number(text));
      case '!':
        return operators.get(text) ?? missingOperator(text);
      default: {
        const thing = things[Number(text)];
        return thing && !(thing instanceof Scope) ? thing : damaged(reference);
      }
    }
  }
}

/** Keeps the name, so that the variable works again if the host brings the operator back. */
function missingOperator(name: string): Operator {
  return new Operator({ name, usage: '', help: '', rest: types.any }, () => {
    throw new AlispError('unbound-variable', `There is no operator "${name}" here.`);
  });
}

function damaged(at: Reference): never {
  throw new Error(`This saved ALisp environment is damaged, at ${JSON.stringify(at)}.`);
}
