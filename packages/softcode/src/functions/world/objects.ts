import type { DefaultObject } from '#core';
import {
  canLocate,
  findObject,
  findPlayer,
  isNear,
  typeOf,
  visibleContents,
} from '../../world/locating.js';
import { ownerOf } from '../../world/owners.js';
import { lineage, parentOf } from '../../world/parents.js';
import { pronounsOf } from '../../world/pronouns.js';
import { canExamine, deny } from '../../world/rights.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { dbrefs, NOTHING, ofObject } from './arguments.js';

function examined(call: Call, object: DefaultObject): DefaultObject {
  return canExamine(call.executor, object) ? object : deny();
}

function outermost(object: DefaultObject): DefaultObject {
  let place = object;
  while (place.location) place = place.location;
  return place;
}

export const OBJECTS: FunctionTable = {
  topic: 'objects',
  functions: {
    num: {
      usage: '<object>',
      help: 'Its dbref, or #-1.',
      arity: [1, 1],
      run: (call) => findObject(call.frame, call.string(0))?.dbref ?? NOTHING,
    },
    name: { ...ofObject('Its name.', ({ key }) => key), aliases: ['moniker'] },
    isdbref: {
      usage: '<text>',
      help: 'Whether the text is the dbref of an object that exists.',
      arity: [0, 1],
      run: (call) => /^#\d+$/.test(call.string(0)) && !!call.game.objects.get(call.string(0)),
    },
    pmatch: {
      usage: '<name>',
      help: 'The dbref of the player with that name, wherever they are.',
      arity: [1, 1],
      run(call) {
        const name = call.string(0);
        const found = findPlayer(call.frame, /^me$/i.test(name) ? call.executor.dbref : name);
        return found?.dbref ?? call.fail('NO MATCH');
      },
    },
    type: ofObject('PLAYER, ROOM, EXIT or THING.', typeOf),
    hastype: {
      usage: '<object>, <type>',
      help: 'Whether it is of that type.',
      arity: [2, 2],
      run(call) {
        const wanted = call.string(1).toUpperCase();
        const type = ['PLAYER', 'ROOM', 'EXIT', 'THING'].find((each) => each.startsWith(wanted));
        return typeOf(call.object(0)) === (type ?? call.fail('NO SUCH TYPE'));
      },
    },
    owner: ofObject('The character that owns it.', (object) => ownerOf(object).dbref),
    loc: ofObject('Where it is, or where an exit leads.', (object, { frame }) =>
      canLocate(frame, object)
        ? ((object.destination ?? object.location)?.dbref ?? NOTHING)
        : NOTHING,
    ),
    room: ofObject('The room that it is in, at any depth.', (object, { frame }) =>
      canLocate(frame, object) ? outermost(object).dbref : NOTHING,
    ),
    home: ofObject('Its home.', (object, call) => examined(call, object).home?.dbref ?? NOTHING),
    nearby: {
      usage: '<object>, <object>',
      help: 'Whether the two are in one place, or one is in the other.',
      arity: [2, 2],
      run(call) {
        const [one, other] = [call.object(0), call.object(1)];
        return canLocate(call.frame, one) && canLocate(call.frame, other) && isNear(one, other);
      },
    },
    lcon: ofObject('What is in it, but for exits.', (place, call) =>
      dbrefs(
        call,
        visibleContents(call.frame, place).filter(({ isExit }) => !isExit),
      ),
    ),
    lexits: ofObject('Its exits.', (place, call) =>
      dbrefs(
        call,
        visibleContents(call.frame, place).filter(({ isExit }) => isExit),
      ),
    ),
    parent: ofObject(
      'Its parent.',
      (object, call) => parentOf(examined(call, object))?.dbref ?? NOTHING,
    ),
    lparent: ofObject('The object, and then its ancestors.', (object, call) =>
      dbrefs(call, lineage(examined(call, object))),
    ),
    subj: ofObject('He, she, they or it.', (object) => pronounsOf(object).subjective),
    obj: ofObject('Him, her, them or it.', (object) => pronounsOf(object).objective),
    poss: ofObject('His, her, their or its.', (object) => pronounsOf(object).possessive),
    aposs: ofObject('His, hers, theirs or its.', (object) => pronounsOf(object).absolute),
  },
};
