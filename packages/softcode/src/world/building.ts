// Making, naming, moving and destroying objects, for both a command and a function.
import type { DefaultObject } from '#core';
import type { Frame } from '../evaluator/frame.js';
import { LimitError } from '../evaluator/meter.js';
import { setupOf } from '../options.js';
import { hasFlag } from './flags.js';
import { typeOf } from './locating.js';
import { accountOf, ownedBy, ownerOf } from './owners.js';
import { controls, deny, hasRank, isWizard, ownerHas, passes, requireControl } from './rights.js';

export const WORK_PER_CHANGE = 1000;
const WORK_PER_OBJECT = 20_000;

function requireBuilder({ executor, game, meter }: Frame): void {
  meter.spend(WORK_PER_CHANGE);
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
function countOwned({ executor, meter }: Frame): number {
  const account = accountOf(executor);
  if (!account || ownerHas(executor, 'Admin')) return 0;
  const { length } = ownedBy(account);
  meter.spend(10 * length);
  return length - account.characters.length;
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
  meter.spend(WORK_PER_OBJECT);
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
