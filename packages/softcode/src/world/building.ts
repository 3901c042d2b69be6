// The changes that both a command and a function can make.

import { type DefaultObject, type Entity, type StyledText } from '#core';
import type { Frame } from '../evaluator/frame.js';
import { LimitError } from '../evaluator/meter.js';
import { setupOf } from '../options.js';
import {
  findAttribute,
  listAttributes,
  lockByFlags,
  mayWrite,
  writeAttribute,
} from './attributes.js';
import { EMPTY } from '../evaluator/values.js';
import {
  ATTRIBUTE_FLAGS,
  flagNamed,
  FLAGS,
  hasFlag,
  setAttributeFlags,
  setFlag,
  stampCode,
} from './flags.js';
import { requireObject, splitPath, typeOf } from './locating.js';
import { seal } from './seals.js';
import { accountOf, ownerOf } from './owners.js';
import {
  controls,
  deny,
  hasRank,
  inherits,
  isWizard,
  ownerHas,
  passes,
  requireControl,
} from './rights.js';

const WORK_PER_CHANGE = 1000;
const WORK_PER_OBJECT = 20_000;
const COULD_BE_CODE = /[$^[%(\\@&]/;

function requireBuilder({ executor, game, meter }: Frame): void {
  meter.charge(WORK_PER_CHANGE);
  if (!hasRank(executor, setupOf(game).buildRank)) deny();
}

/** Names are shown as markup and matched as commands, so softcode gives only plain ones. */
export function isGoodName(name: string): boolean {
  return /^[^#*\s|][^\n\t|]{0,79}$/.test(name) && !/^(me|here)$/i.test(name);
}

export function checkName(typed: string): string {
  return isGoodName(typed.trim()) ? typed.trim() : deny('That is not a good name.');
}

/** How many objects count against the limit of the executor's owner. An Admin has no limit. */
function countOwned({ executor, game, meter }: Frame): number {
  const account = accountOf(executor);
  if (!account || ownerHas(executor, 'Admin')) return 0;
  const owned = new Set<Entity>([account]);
  for (const owner of owned) for (const each of game.objects.ownedBy(owner)) owned.add(each);
  meter.charge(10 * owned.size);
  return owned.size - 1 - account.characters.length;
}

/** Does `work`, and throws if what it made takes the owner over the limit. */
export function withinQuota<T>(frame: Frame, work: () => T): T {
  const before = countOwned(frame);
  const result = work();
  if (countOwned(frame) > Math.max(before, frame.meter.limits.objects))
    throw new LimitError('OBJECT');
  return result;
}

export function createThing(frame: Frame, name: string): DefaultObject {
  const { executor, game, meter } = frame;
  requireBuilder(frame);
  if (!accountOf(executor)) deny();
  meter.charge(WORK_PER_OBJECT);
  const key = checkName(name);
  const owner = ownerOf(executor);
  const options = { key, location: executor, home: owner.home, owner };
  return withinQuota(frame, () => game.objects.create(game.typeclasses.object, options));
}

/** Gives an object that the code may rename. A character's name is its account's business. */
export function requireNameable(frame: Frame, object: DefaultObject): DefaultObject {
  requireBuilder(frame);
  if (typeOf(object) === 'PLAYER' && !isWizard(frame.executor)) deny();
  return requireControl(frame.executor, object);
}

export function teleport(frame: Frame, object: DefaultObject, place: DefaultObject): void {
  const { executor } = frame;
  const destination = place.destination ?? place;
  requireBuilder(frame);
  const isMovable = controls(executor, object) || object === ownerOf(executor);
  const isGuest = object.location !== null && controls(executor, object.location);
  if (!isMovable && !isGuest) deny();
  if (!passes(executor, object, 'teleport') || !passes(executor, destination, 'teleport_here'))
    deny();
  if (destination === object || destination.isInside(object)) deny('Bad destination.');
  if (!object.moveTo(destination, { moveType: 'teleport' })) deny('It would not move.');
}

export function destroy(frame: Frame, object: DefaultObject): void {
  requireBuilder(frame);
  requireControl(frame.executor, object);
  if (typeOf(object) !== 'THING' || !passes(frame.executor, object, 'delete')) deny();
  if (hasFlag(object, 'SAFE')) deny('That is set SAFE.');
  if (!object.delete()) deny();
}

export function store(frame: Frame, object: DefaultObject, name: string, value: StyledText): void {
  frame.meter.charge(WORK_PER_CHANGE + value.plain.length);
  writeAttribute(frame.executor, object, name, value);

  // A guest book must not obey a visitor who signs it `$open:@force me=...`.
  const isData = frame.hasForeignInput === true && COULD_BE_CODE.test(value.plain);
  const found = findAttribute(object, name, false);
  if (!found || found.flags.includes('DATA') === isData) return;
  const others = found.flags.filter((flag) => flag !== 'DATA');
  setAttributeFlags(object, found.name, isData ? [...others, 'DATA'] : others);
}

/** Removes the attributes in `object/pattern`, and gives how many there were. */
export function wipe(frame: Frame, path: string): number {
  const { executor } = frame;
  const [name, pattern = '*'] = splitPath(path);
  const object = requireControl(executor, requireObject(frame, name));
  if (hasFlag(object, 'SAFE') && pattern === '*') deny('That is set SAFE.');
  const doomed = listAttributes(executor, object, pattern).filter((found) =>
    mayWrite(executor, object, found.name),
  );
  for (const found of doomed) store(frame, object, found.name, EMPTY);
  return doomed.length;
}

/** Reads `FLAG !OTHER`. Undefined if any word is not one of `known`. */
function readFlags(text: string, known: readonly string[]): [string, boolean][] | undefined {
  const changes: [string, boolean][] = [];
  for (const word of text.trim().split(/ +/)) {
    const flag = flagNamed(word.replace(/^!/, ''), known);
    if (!flag) return undefined;
    changes.push([flag, !word.startsWith('!')]);
  }
  return changes;
}

/** The three forms of `@set`: flags, `attribute:value`, and flags of `object/attribute`. */
export function applySet(frame: Frame, path: string, setting: StyledText): void {
  const { executor } = frame;
  const [name, attribute] = splitPath(path);
  const object = requireControl(executor, requireObject(frame, name));
  const colon = setting.plain.indexOf(':');
  if (attribute === undefined && colon >= 0) {
    return store(frame, object, setting.plain.slice(0, colon), setting.slice(colon + 1));
  }
  const known = attribute === undefined ? [...FLAGS.keys()] : ATTRIBUTE_FLAGS;
  for (const [flag, isOn] of readFlags(setting.plain, known) ?? deny('No such flag.')) {
    frame.meter.charge(WORK_PER_CHANGE);
    if (attribute !== undefined) setAttributeFlag(executor, object, attribute, flag, isOn);
    // An object controls itself, but may not give itself its owner's full rights.
    else if (flag === 'INHERIT' && isOn && !inherits(executor)) deny();
    else setFlag(object, flag, isOn);
  }
}

function setAttributeFlag(
  executor: DefaultObject,
  object: DefaultObject,
  attribute: string,
  flag: string,
  isOn: boolean,
): void {
  const { name, value, flags } =
    findAttribute(object, attribute, false) ?? deny('No such attribute.');
  const isForWizards = flag === 'WIZARD' || flag === 'HIDDEN';
  if (!mayWrite(executor, object, name) || (isForWizards && !isWizard(executor))) deny();
  const others = flags.filter((each) => each !== flag);
  setAttributeFlags(object, name, isOn ? [...others, flag] : others);
  if (isForWizards) lockByFlags(object, name);
  // Clearing DATA is how an owner says that they have read the text.
  if (flag === 'DATA' && !isOn) {
    stampCode(object);
    seal(object, name, value);
  }
}
