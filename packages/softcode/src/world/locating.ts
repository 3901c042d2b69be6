import { DefaultCharacter, type DefaultObject, DefaultRoom } from '#core';
import type { Frame } from '../evaluator/frame.js';
import { hasFlag } from './flags.js';
import { canExamine, canSee, controls, deny } from './rights.js';

export type ObjectType = 'PLAYER' | 'ROOM' | 'EXIT' | 'THING';

export function typeOf(object: DefaultObject): ObjectType {
  if (object instanceof DefaultCharacter) return 'PLAYER';
  if (object instanceof DefaultRoom) return 'ROOM';
  return object.isExit ? 'EXIT' : 'THING';
}

/** A character anywhere, by its dbref or its whole name. */
export function findPlayer({ game }: Frame, name: string): DefaultObject | undefined {
  const bare = name.trim().replace(/^\*/, '');
  const found = /^#\d+$/.test(bare) ? [game.objects.get(bare)] : game.objects.named(bare);
  return found.find((each) => each instanceof DefaultCharacter);
}

/** What `name` could mean: `me`, `here`, a dbref, `*player`, or things in reach. */
export function candidatesFor(frame: Frame, typed: string): DefaultObject[] {
  const { executor, game, meter } = frame;
  const name = typed.trim();
  const only = (object?: DefaultObject | null): DefaultObject[] => (object ? [object] : []);
  if (name === '') return [];
  if (name.toLowerCase() === 'me') return [executor];
  if (name.toLowerCase() === 'here') return only(executor.location);
  if (/^#\d+$/.test(name)) return only(game.objects.get(name));
  if (name.startsWith('*')) return only(findPlayer(frame, name));
  meter.spend(10 * (executor.contents.length + (executor.location?.contents.length ?? 0)));
  return executor.searchAll(name).filter((each) => canSee(executor, each));
}

export function findObject(frame: Frame, name: string): DefaultObject | undefined {
  const found = candidatesFor(frame, name);
  return found.length === 1 ? found[0] : undefined;
}

/** As {@link findObject}, but a dbref does not reach what its `view` lock hides from the code. */
export function findKnownObject(frame: Frame, name: string): DefaultObject | undefined {
  const { executor, enactor } = frame;
  const object = findObject(frame, name);
  if (!object || object === enactor) return object;
  return canSee(executor, object) || controls(executor, object) ? object : undefined;
}

export function requireObject(frame: Frame, name: string): DefaultObject {
  const [found, rival] = candidatesFor(frame, name);
  if (rival) deny('Ambiguous match.');
  return found ?? deny('No match.');
}

/** Splits `object/attribute`. The second part is undefined if there is no slash. */
export function splitPath(path: string): [object: string, attribute: string | undefined] {
  const slash = path.indexOf('/');
  return slash < 0 ? [path, undefined] : [path.slice(0, slash), path.slice(slash + 1)];
}

export function isNear(one: DefaultObject, other: DefaultObject): boolean {
  const isBeside = one.location !== null && one.location === other.location;
  return one === other || isBeside || one.location === other || other.location === one;
}

/** Whether the code may know where `object` is. */
export function canLocate({ executor, enactor }: Frame, object: DefaultObject): boolean {
  if (object === enactor || controls(executor, object)) return true;
  if (!canSee(executor, object)) return false;
  return (
    isNear(executor, object) || (canExamine(executor, object) && !hasFlag(object, 'UNFINDABLE'))
  );
}

/** What the code may see in `place`, exits included. */
export function visibleContents(frame: Frame, place: DefaultObject): DefaultObject[] {
  const { executor, enactor, meter } = frame;
  const isInside = executor.location === place || enactor.location === place;
  if (!isInside && !canExamine(executor, place)) deny();
  if (!isInside && hasFlag(place, 'OPAQUE') && !controls(executor, place)) deny();
  const { contents } = place;
  meter.spend(20 * contents.length);
  return contents.filter(
    (each) => canSee(executor, each) && (!hasFlag(each, 'DARK') || controls(executor, each)),
  );
}
