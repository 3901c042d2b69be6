import { type DefaultObject, escapeMarkup, stripMarkup } from '#core';
import { whereabouts } from '../displays/status.js';
import { addRoom, findHullClass } from '../objects/commission.js';
import { Planet, Ship, SpaceObject, Station } from '../objects/space-object.js';
import { moor } from '../simulation/berths.js';
import { checkedPoint } from '../simulation/geometry.js';
import { refuse } from '../simulation/space.js';
import { inSpace } from '../world/game-space.js';

const MAX_NAME = 40;
const TYPECLASSES = { ship: Ship, station: Station, planet: Planet };

interface Order {
  name: string;
  class: string;
  alias: string | undefined;
  here: boolean;
  at: readonly number[] | undefined;
  berth: SpaceObject | null;
}

/** Gives what to tell the builder. */
export function createHull(builder: DefaultObject, order: Order): string {
  const { game, location } = builder;
  return inSpace(game, (space) => {
    const { key, kind, name: className } = findHullClass(space, order.class.toLowerCase());
    const name = checkedName(order.name);
    if (space.named(name).length > 0) refuse(`Something in space is called ${name} already.`);
    if (order.here && kind === 'ship') refuse('Only a planet or station can be entered from here.');
    const hostHere = game.objects.all(SpaceObject).find((each) => {
      return !(each instanceof Ship) && each.entrance === location;
    });
    const berth = order.berth ?? (kind === 'ship' && !order.at ? hostHere : null);

    const obj = game.objects.create<SpaceObject>(TYPECLASSES[kind], {
      key: order.name.trim(),
      aliases: order.alias ? [order.alias] : [],
      owner: builder,
      attributes: {
        hullClass: key,
        coords: checkedPoint(order.at ?? []),
        ...(order.here && { entrance: location }),
      },
    });
    const hull = space.hullOf(obj);
    if (berth) moor(space, hull, space.hullOf(berth));
    hull.isHatchOpen = hull.berth !== null;

    const made = `Created the ${className.toLowerCase()} ${name}(${obj.dbref})`;
    const way = obj.rooms[0] ? ` To go there: |wteleport ${obj.rooms[0].dbref}|n` : '';
    return escapeMarkup(`${made}, ${whereabouts(space, hull)}.`) + way;
  });
}

export function extend(obj: SpaceObject, name: string): DefaultObject {
  const { objects, typeclasses } = obj.game;
  const first = obj.entrance ?? refuse('It has no room to join that to. Try "ship repair".');
  const key = escapeMarkup(checkedName(name));
  const room = addRoom(obj, key, 'Bare plating.');
  const { owner } = obj;
  objects.create(typeclasses.exit, { key, location: first, destination: room, owner });
  objects.create(typeclasses.exit, { key: 'out', location: room, destination: first, owner });
  return room;
}

function checkedName(markup: string): string {
  const name = stripMarkup(markup).trim();
  if (!name || name.length > MAX_NAME) refuse(`A name has from 1 to ${MAX_NAME} characters.`);
  if (/^#?\d+$/.test(name)) refuse('A name that is only a number would be taken for a contact.');
  return name;
}
