import type { DefaultObject } from '#core';
import { findAttribute, mayRead } from '../../world/attributes.js';
import { ATTRIBUTE_FLAGS, flagNamed, FLAGS, flagsOf } from '../../world/flags.js';
import { canLocate, splitPath, typeOf } from '../../world/locating.js';
import { isPlayer } from '../../world/owners.js';
import { canExamine, canSee, controls, isWizard } from '../../world/rights.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { objectNamed, ofObject } from './arguments.js';

const LETTERS = new Map([
  ['PLAYER', 'P'],
  ['ROOM', 'R'],
  ['EXIT', 'E'],
  ...FLAGS,
  ['WIZARD', 'W'],
  ['CONNECTED', 'c'],
]);

/** The flags that can be set, and those that follow from what the object is. */
function allFlags({ frame }: Call, object: DefaultObject): string[] {
  const isConnected = object.connections.length > 0 && canSee(frame.executor, object);
  return [
    typeOf(object),
    ...flagsOf(object),
    ...(isPlayer(object) && isWizard(object) ? ['WIZARD'] : []),
    ...(isConnected ? ['CONNECTED'] : []),
  ];
}

export function flagLetters(call: Call, object: DefaultObject): string {
  return allFlags(call, object)
    .map((flag) => LETTERS.get(flag) ?? '')
    .join('');
}

/** Tests each letter of a list such as `P!c`. */
export function testLetters(held: string, wanted: string): boolean[] {
  return [...wanted.matchAll(/(!?)([^!])/g)].map(
    ([, not, letter = '']) => held.includes(letter) === !not,
  );
}

function byLetters(method: 'every' | 'some', help: string): SoftcodeFunction {
  return {
    usage: '<object>, <letters>',
    help: `${help} A ! before a letter reverses it.`,
    arity: [2, 2],
    run: (call) => testLetters(flagLetters(call, call.object(0)), call.string(1))[method](Boolean),
  };
}

export const PERMISSIONS: FunctionTable = {
  topic: 'permissions',
  functions: {
    hasflag: {
      usage: '<object>[/<attribute>], <flag>',
      help: 'Whether an object or an attribute has a flag.',
      arity: [2, 2],
      run(call) {
        const [name, attribute] = splitPath(call.string(0));
        const object = objectNamed(call, name);
        if (attribute === undefined) {
          return allFlags(call, object).includes(flagNamed(call.string(1), LETTERS.keys()) ?? '');
        }
        const found = findAttribute(object, attribute);
        if (!found || !mayRead(call.executor, object, found)) return false;
        return found.flags.includes(flagNamed(call.string(1), ATTRIBUTE_FLAGS) ?? '');
      },
    },
    flags: ofObject('The letters of its flags.', (object, call) => flagLetters(call, object)),
    andflags: byLetters('every', 'Whether it has all of these flags.'),
    orflags: byLetters('some', 'Whether it has any of these flags.'),
    controls: {
      usage: '<object>, <target>',
      help: 'Whether the object may change the target.',
      arity: [2, 2],
      run: (call) => controls(call.object(0), call.object(1)),
    },
    elock: {
      usage: '<object>[/<lock type>], <actor>',
      help: 'Whether the actor passes a lock: get, or traverse for an exit, unless one is named.',
      arity: [2, 2],
      run(call) {
        const { frame } = call;
        const [name, type] = splitPath(call.string(0));
        const [object, actor] = [objectNamed(call, name), call.object(1)];
        if (
          !canExamine(frame.executor, object) &&
          !(canLocate(frame, object) && canLocate(frame, actor))
        ) {
          call.fail('PERMISSION DENIED');
        }
        return object.access(actor, type ?? (object.isExit ? 'traverse' : 'get'));
      },
    },
    lock: {
      usage: '<object>[/<lock type>]',
      help: "A lock's rule.",
      arity: [1, 1],
      run(call) {
        const [name, type = 'get'] = splitPath(call.string(0));
        const object = objectNamed(call, name);
        if (!canExamine(call.executor, object)) call.fail('PERMISSION DENIED');
        return object.locks.get(type.toLowerCase()) ?? '';
      },
    },
  },
};
