import type { DefaultObject } from '#core';
import { evaluate } from '../../evaluator/evaluate.js';
import { inLoop } from '../../evaluator/frame.js';
import { isTrue, toValue } from '../../evaluator/values.js';
import { candidatesFor, findPlayer, typeOf } from '../../world/locating.js';
import { haveSameOwner } from '../../world/owners.js';
import { parentOf } from '../../world/parents.js';
import { canSee, controls, deny, isWizard } from '../../world/rights.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { dbrefs, NOTHING, objectNamed } from './arguments.js';
import { flagLetters, testLetters } from './permissions.js';

type Test = (object: DefaultObject) => boolean;

const TYPES = { player: 'PLAYER', room: 'ROOM', exit: 'EXIT', thing: 'THING', object: 'THING' };

/** The test for one class of search, such as `type` or `eplayer`. */
function testFor(call: Call, kind: string, wanted: string): Test {
  const isNamed: Test = ({ key }) => key.toLowerCase().startsWith(wanted.toLowerCase());
  const passesCode: Test = ({ dbref }) =>
    isTrue(
      evaluate(wanted, inLoop({ ...call.frame, outerLoop: undefined }, toValue(dbref), 0)).plain,
    );
  const typeNamed = (name: string): string | undefined =>
    Object.entries(TYPES).find(([each]) => name === each || name === `${each}s`)?.[1];

  if (kind === '' || kind === 'name') return isNamed;
  if (kind === 'eval') return passesCode;
  if (kind === 'type') return (object) => typeOf(object) === typeNamed(wanted.toLowerCase());
  if (kind === 'flags')
    return (object) => testLetters(flagLetters(call, object), wanted).every(Boolean);
  if (kind === 'parent') {
    const parent = objectNamed(call, wanted);
    return (object) => parentOf(object) === parent;
  }
  const type =
    typeNamed(kind) ?? typeNamed(kind.replace(/^e/, '')) ?? call.fail('ERROR DURING SEARCH');
  return (object) => typeOf(object) === type && (typeNamed(kind) ? isNamed : passesCode)(object);
}

function search(call: Call): DefaultObject[] {
  const { frame } = call;
  const { executor } = frame;
  const [head = '', ...tail] = call.string(0).split('=');
  const words = head.trim().split(' ');
  const kind = tail.length > 0 ? (words.pop() ?? '').toLowerCase() : '';
  const who = words.join(' ').toLowerCase();
  const [, wanted = '', low = '0', high = 'Infinity'] =
    /^(.*?)(?:,#?(\d{1,15})(?:,#?(\d{1,15}))?)?$/s.exec(tail.join('=')) ?? [];

  const isOwn = who === 'me' || ((who === '' || who === 'all') && !isWizard(executor));
  const isEveryone = !isOwn && (who === '' || who === 'all');
  const owner = isOwn || isEveryone ? executor : (findPlayer(frame, who) ?? call.fail('NO MATCH'));
  if (!haveSameOwner(executor, owner) && !isWizard(executor)) deny();

  const test = testFor(call, kind, wanted);
  return frame.game.objects.all().filter((object) => {
    call.spend(10 + wanted.length);
    const isInRange = object.id >= Number(low) && object.id <= Number(high);
    const isOwned = isEveryone || haveSameOwner(owner, object);
    return isInRange && isOwned && test(object) && canSee(executor, object);
  });
}

function locate(call: Call): string {
  const looker = call.object(0);
  if (!controls(call.executor, looker) && looker !== call.enactor) return NOTHING;
  const [name, options] = [call.string(1), call.string(2)];
  const allows = (letter: string): boolean => options.includes('*') || options.includes(letter);
  const placeLetter = (object: DefaultObject): string => {
    if (/^[#*]/.test(name)) return name.startsWith('#') ? 'a' : 'p';
    if (/^(me|here)$/i.test(name)) return name.charAt(0).toLowerCase();
    if (object.isExit) return object.location === looker ? 'c' : 'e';
    return object.location === looker ? 'i' : 'n';
  };
  const found = candidatesFor({ ...call.frame, executor: looker }, name).filter(
    (object) => allows(placeLetter(object)) && canSee(call.executor, object),
  );
  const preferred = found.filter((object) => options.includes(typeOf(object).charAt(0)));
  const [first, rival] = preferred.length > 0 ? preferred : found;
  return rival && !options.includes('X') ? '#-2' : (first?.dbref ?? NOTHING);
}

export const SEARCHING: FunctionTable = {
  topic: 'searching',
  functions: {
    search: {
      usage: '[<player>] [<class>=<value>[, <lowest>[, <highest>]]]',
      help: `Your objects, or for an Admin anyone's. The classes are type, name, flags, parent, player,
room, exit and thing; and eval, eplayer, eroom, eexit and ething, which test ## with code.`,
      arity: [0, 1],
      takesRest: true,
      run: (call) => dbrefs(call, search(call)),
    },
    locate: {
      usage: '<looker>, <name>, <where>',
      help: `Finds something as the looker would: i carried, n nearby, e exits, m me, h here, a by dbref,
p *player, * all. P, T, R or E prefers a type. Several give #-2, unless X is given.`,
      arity: [3, 3],
      run: locate,
    },
    lwho: {
      usage: '',
      help: 'The characters that are being played.',
      arity: [0, 0],
      run(call) {
        const { game, executor } = call.frame;
        const played = new Set(game.connections.flatMap(({ puppet }) => puppet ?? []));
        call.spend(20 * played.size);
        return dbrefs(
          call,
          [...played].filter((each) => canSee(executor, each)),
        );
      },
    },
  },
};
