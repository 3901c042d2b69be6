// Works out what applying the world files would do, without changing anything.
import {
  DefaultCharacter,
  type DefaultObject,
  type EntityClass,
  type Game,
  stripMarkup,
  suggest,
} from '#core';
import { belongsToPlayer, isPlayers } from '../building/players.js';
import { FileError } from '../files/game-files.js';
import { Ref } from '../files/yaml-file.js';
import { Prototypes } from '../prototypes/prototypes.js';
import { DescriptionError } from './description.js';
import { mapRefs, type Properties } from './properties.js';
import { compare, type Difference, fingerprints } from './three-way.js';
import { type Entry, readWorldFiles } from './world-files.js';
import { markOf, START, WorldIds } from './world-ids.js';

export interface Step {
  readonly entry: Entry;
  readonly properties: Properties;
  /** Null if it has to be made. */
  readonly obj: DefaultObject | null;
  readonly differences: readonly Difference[];
  /** A player has it, or has what it would go into, so it is left exactly as it is. */
  readonly isCarried: boolean;
}

export interface Plan {
  readonly ids: WorldIds;
  readonly steps: readonly Step[];
  /** The id of the room that is to take over as the start room, if any is. */
  readonly newStart: string | undefined;
  /** What an earlier apply made, and the files no longer describe. */
  readonly leftovers: readonly { id: string; obj: DefaultObject; isInUse: boolean }[];
}

export function planWorld(game: Game): Plan {
  const files = readWorldFiles(game);
  const prototypes = Prototypes.of(game).reloaded(files);
  const entries = [...files.entries.values()];
  const [start, second] = entries.filter(({ data }) => data.start);
  if (start && second)
    throw new FileError(`${second.where('start')}: ${start.id} is the start room already.`);
  const ids = new WorldIds(game, start?.id);

  const steps = entries.map((entry): Step => {
    const properties = propertiesOf(game, entry, prototypes);
    checkReferences(entry, properties, files.entries);
    // A new world's Limbo becomes the files' start room, and is not left lying beside it.
    const isLimbo =
      entry === start &&
      !ids.objects.has(entry.id) &&
      game.startRoom.key === 'Limbo' &&
      !markOf(game.startRoom);
    const obj = isLimbo ? game.startRoom : (ids.objects.get(entry.id) ?? null);
    const isCarried =
      (obj !== null && belongsToPlayer(obj)) || goesToPlayer(entry, files.entries, ids);
    if (!obj) return { entry, properties, obj, differences: [], isCarried };
    const written =
      markOf(obj)?.written ??
      (isLimbo
        ? fingerprints(
            { name: obj.key, typeclass: obj.constructor, 'attribute:desc': obj.db.desc },
            ids,
          )
        : {});
    return {
      entry,
      properties,
      obj,
      isCarried,
      differences: isCarried ? [] : compare(obj, properties, written, ids),
    };
  });

  const characters = game.objects.all(DefaultCharacter);
  const returnedTo = new Set([
    ...characters.map(({ lastLocation }) => lastLocation),
    ...characters
      .filter(isPlayers)
      .map(({ home }) => home)
      .filter((home) => home !== game.startRoom),
  ]);
  const holdsPlayer = (obj: DefaultObject): boolean =>
    returnedTo.has(obj) || obj.contents.some((each) => isPlayers(each) || holdsPlayer(each));
  const leftovers = [...ids.objects]
    .filter(([id, obj]) => !files.entries.has(id) && markOf(obj)?.written)
    .map(([id, obj]) => ({
      id,
      obj,
      isInUse: belongsToPlayer(obj) || holdsPlayer(obj) || (obj === game.startRoom && !start),
    }));
  const newStart = steps.find(({ entry, obj }) => entry === start && obj !== game.startRoom)?.entry
    .id;
  return { ids, steps, newStart, leftovers };
}

/** Whether the files would put it inside something that a player has. */
function goesToPlayer(entry: Entry, entries: ReadonlyMap<string, Entry>, ids: WorldIds): boolean {
  const seen = new Set<string>();
  // Past any holders that are yet to be made, to the first that exists.
  for (let id = entry.data.location; id && !seen.has(id); id = entries.get(id)?.data.location) {
    seen.add(id);
    const holder = ids.find(id);
    if (holder) return belongsToPlayer(holder);
  }
  return false;
}

function propertiesOf(game: Game, entry: Entry, prototypes: Prototypes): Properties {
  const { id, role, data } = entry;
  const { location, home, to: destination } = data;
  const links = Object.entries({ location, home, destination }).flatMap(([link, target]) =>
    target ? [[link, new Ref(target)] as const] : [],
  );
  try {
    const properties = {
      name: id,
      typeclass: game.typeclasses[role],
      ...prototypes.resolve(data),
      ...Object.fromEntries(links),
    };
    const { kind } = properties.typeclass as EntityClass;
    if ((kind === 'exit') !== (role === 'exit'))
      throw new DescriptionError(
        'typeclass',
        'Exits, and only exits, need a typeclass that is a kind of exit.',
      );
    return properties;
  } catch (error) {
    throw error instanceof DescriptionError
      ? new FileError(`${entry.where(error.field)}: ${stripMarkup(error.message)}`)
      : error;
  }
}

function checkReferences(
  entry: Entry,
  properties: Properties,
  entries: ReadonlyMap<string, Entry>,
): void {
  for (const [property, value] of Object.entries(properties)) {
    mapRefs(value, ({ id }) => {
      if (id === START || entries.has(id)) return;
      const field =
        property === 'destination' ? 'to' : property.replace(/^attribute:.*/, 'attributes');
      const [close] = suggest(id, entries.keys());
      throw new FileError(
        `${entry.where(field)}: nothing has the id "${id}".${close ? ` Did you mean "${close}"?` : ''}`,
      );
    });
  }
  const seen = new Set<Entry>();
  for (
    let each: Entry | undefined = entry;
    each && !seen.has(each);
    each = entries.get(each.data.location ?? '')
  ) {
    seen.add(each);
    if (each.data.location === entry.id)
      throw new FileError(`${entry.where('location')}: ${entry.id} would be inside itself.`);
  }
}
