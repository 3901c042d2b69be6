// What mappers, gauges and the web client's side pane are told. None of it is more than `look` and a
// short walk would show. A game replaces one by giving a feed of the same name.
import {
  type Connection,
  DefaultCharacter,
  DefaultExit,
  type DefaultObject,
  type GamePackages,
  stripMarkup,
} from '#core';
import { directionOf } from '../building/compass.js';
import { placeRooms } from '../building/room-grid.js';

const MAP_RADIUS = 3;
const MAX_LISTED = 100;

type Feeds = {
  [Name in Extract<keyof GamePackages, `${'Room' | 'Char'}.${string}`>]: (
    connection: Connection,
  ) => GamePackages[Name] | null;
};

export const DEFAULT_FEEDS: Feeds = {
  'Char.Name': ({ puppet }) => ({ name: puppet && nameOf(puppet, puppet) }),
  'Char.Vitals': ({ puppet }) => (puppet instanceof DefaultCharacter ? puppet.vitals() : null),
  'Room.Info': ofPlace(info, { num: -1, name: '', area: '', exits: {} }),
  'Room.Contents': ofPlace(contents, { characters: [], things: [], exits: [] }),
  'Room.Map': ofPlace(map, { rooms: [] }),
};

/** What `looker` can see in a place. A place that lists none of some kind, as a dark one may, hides them all. */
export function inSight(
  place: DefaultObject,
  looker: DefaultObject,
): Record<'characters' | 'things' | 'exits', DefaultObject[]> {
  const seen = place.contents.filter((each) => each !== looker && looker.canSee(each));
  const characters = seen.filter((each) => each instanceof DefaultCharacter);
  const things = seen.filter(
    (each) => !(each instanceof DefaultCharacter || each instanceof DefaultExit),
  );
  return {
    characters: place.getDisplayCharacters(looker) ? characters : [],
    things: place.getDisplayThings(looker) ? things : [],
    exits: exitsInSight(place, looker),
  };
}

function exitsInSight(place: DefaultObject, looker: DefaultObject): DefaultObject[] {
  return place.getDisplayExits(looker) ? place.exits.filter((exit) => looker.canSee(exit)) : [];
}

export function nameOf(obj: DefaultObject, looker: DefaultObject): string {
  return stripMarkup(obj.getDisplayName(looker));
}

function ofPlace<T>(
  describe: (place: DefaultObject, looker: DefaultObject) => T,
  unseen: T,
): (connection: Connection) => T | null {
  return ({ puppet }) => {
    if (!puppet) return null;
    return puppet.location?.access(puppet, 'view') ? describe(puppet.location, puppet) : unseen;
  };
}

function info(place: DefaultObject, looker: DefaultObject): GamePackages['Room.Info'] {
  const exits = exitsInSight(place, looker).flatMap((exit): [string, number][] => {
    // Mappers know the compass by its short names.
    const short = directionOf(exit)?.short;
    const name = short && exit.aliases.all().includes(short) ? short : stripMarkup(exit.key);
    return exit.destination ? [[name, exit.destination.id]] : [];
  });
  return {
    num: place.id,
    name: nameOf(place, looker),
    area: place.tags.all().find(({ category }) => category === 'zone')?.key ?? '',
    exits: Object.fromEntries(exits),
  };
}

function contents(place: DefaultObject, looker: DefaultObject): GamePackages['Room.Contents'] {
  const list = (
    objects: DefaultObject[],
    command: (obj: DefaultObject, name: string) => string,
  ): GamePackages['Room.Contents']['things'] => {
    const entries = new Map<string, { name: string; count: number; command: string }>();
    for (const obj of objects) {
      const name = nameOf(obj, looker);
      const count = (entries.get(name)?.count ?? 0) + 1;
      entries.set(name, { name, count, command: command(obj, name) });
    }
    return [...entries.values()].slice(0, MAX_LISTED);
  };
  const { characters, things, exits } = inSight(place, looker);
  // By the name that is shown, because the key of someone in disguise would give them away.
  const look = (_: DefaultObject, name: string): string => `look ${name}`;
  return {
    characters: list(characters, look),
    things: list(things, look),
    exits: list(exits, (exit) => stripMarkup(exit.key)),
  };
}

function map(place: DefaultObject, looker: DefaultObject): GamePackages['Room.Map'] {
  if (!place.getDisplayExits(looker) && place.exits.some((exit) => looker.canSee(exit)))
    return { rooms: [] };
  const placed = placeRooms(place, looker, MAP_RADIUS, (exit) => exit.access(looker, 'traverse'));
  return {
    rooms: placed.map(({ room, by, ways, ...position }) => ({
      num: room.id,
      name: nameOf(room, looker),
      ...position,
      ways: ways.map(([dx, dy]) => [dx, dy]),
      ...(by?.location === place && { command: stripMarkup(by.key) }),
    })),
  };
}
