// What all the `space:` operators are made with.
import {
  AlispError,
  type ArgumentType,
  float,
  list,
  type Operator,
  type OperatorMaker,
  operatorsFor,
  types,
  type Value,
} from '#alisp';
import type { Hull } from '../simulation/hull.js';
import { type Datum, Refused } from '../simulation/space.js';
import type { GameSpace } from '../world/game-space.js';

/** Where a program is running. */
export interface Aboard {
  readonly space: GameSpace;
  readonly hull: Hull;
}

const define = operatorsFor<Aboard>();

/** Declares an operator. What the simulation refuses is raised as the error `refused`. */
export const operator: OperatorMaker<Aboard> = (definition) =>
  define({
    ...definition,
    run(args, run) {
      try {
        return definition.run(args, run);
      } catch (error) {
        throw error instanceof Refused ? new AlispError('refused', error.message) : error;
      }
    },
  });

/** An operator with no arguments. */
export function reading(
  name: string,
  help: string,
  read: (aboard: Aboard) => Value,
  steps = 0,
): Operator<Aboard> {
  return operator({
    name,
    usage: `(${name})`,
    help,
    run(_, run) {
      run.spend(steps);
      return read(run.context);
    },
  });
}

/** Declares operators that ask one thing about one kind of argument. */
export function asking<Thing>(parameter: string, type: ArgumentType<Thing, Aboard>) {
  return (name: string, help: string, answer: (thing: Thing) => Value): Operator<Aboard> =>
    operator({
      name,
      usage: `(${name} ${parameter})`,
      help,
      args: [type],
      run: ([thing]) => answer(thing),
    });
}

/** What it costs to ask something of the hulls around, or to have the simulation act. */
export const WORK_STEPS = 50;

export const nameType = types.either(types.string, types.symbol);

/** For the operators that answer #f where others raise an error. */
export function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof Refused) return false;
    throw error;
  }
}

export function toValue(datum: Datum): Value {
  if (typeof datum === 'object') return list(datum.map(toValue));
  return typeof datum === 'number' && !Number.isSafeInteger(datum) ? float(datum) : datum;
}
