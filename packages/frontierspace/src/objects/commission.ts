// Turning a new object into a working hull, with somewhere to stand.
import { closeMarkup, type DefaultObject } from '#core';
import type { HullClass } from '../catalog/catalog.js';
import { moor } from '../simulation/berths.js';
import { buildHull } from '../simulation/fitting.js';
import { checkedPoint } from '../simulation/geometry.js';
import type { Hull } from '../simulation/hull.js';
import { refuse, Refused, type Space } from '../simulation/space.js';
import type { GameSpace } from '../world/game-space.js';
import { ShipComputer, ShipConsole, ShipRoom } from './fixtures.js';
import { SpaceObject } from './space-object.js';

const FIRST_ROOMS = {
  ship: ['Bridge', 'Two seats, one window, and a great many switches. Try |wman console|n.'],
  station: ['Concourse', 'A long curved hall, with the docking ports down one side.'],
  planet: ['Landing Field', 'A flat, scorched place under a wide sky.'],
} as const;

export function findHullClass({ catalog }: Space, key: string): HullClass {
  return (
    catalog.hullClasses.get(key) ??
    refuse(`There is no class "${key}". Try ${[...catalog.hullClasses.keys()].join(', ')}.`)
  );
}

/** `register` makes the hull known to `space`, which it must be before it can take a berth. */
export function commission(
  space: GameSpace,
  obj: SpaceObject,
  register: (hull: Hull) => void,
): Hull {
  const position = checkedPoint([...obj.db.coords].map(Number));
  const hullClass = findHullClass(space, obj.db.hullClass);
  const hull = buildHull(space.catalog, hullClass, { id: obj.id, name: obj.key, position });
  furnish(obj, hullClass.kind);
  register(hull);

  const host = obj.db.berth instanceof SpaceObject ? space.get(obj.db.berth.id) : undefined;
  if (!host) return hull;
  try {
    moor(space, hull, host);
    hull.isHatchOpen = true;
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    hull.position = host.position;
    space.game.log.warn(`${String(obj)} begins beside its berth, not in it. ${error.message}`);
  }
  return hull;
}

/** Adds whichever of a first room, a console and a computer it lacks. */
export function furnish(obj: SpaceObject, kind: HullClass['kind']): void {
  if (kind === 'planet' && obj.entrance) return;
  const [name, desc] = FIRST_ROOMS[kind];
  const room = obj.rooms[0] ?? addRoom(obj, name, desc);
  if (kind === 'planet') return;
  const aboard = obj.rooms.flatMap(({ contents }) => contents);
  for (const [Class, key] of [
    [ShipConsole, 'console'],
    [ShipComputer, 'computer'],
  ] as const) {
    if (aboard.some((each) => each instanceof Class)) continue;
    obj.game.objects.create<DefaultObject>(Class, { key, location: room, owner: obj.owner });
  }
}

export function addRoom(obj: SpaceObject, name: string, desc: string): ShipRoom {
  return obj.game.objects.create(ShipRoom, {
    key: `${closeMarkup(obj.key)} ${name}`,
    location: obj,
    owner: obj.owner,
    attributes: { desc },
  });
}
