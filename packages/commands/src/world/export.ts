import { stringify } from 'yaml';
import { type DefaultObject, DefaultRoom, Entity, type Game, stripMarkup } from '#core';
import { isReserved, joinCategory, visibleTags } from '../building/categories.js';
import { isPlainObject } from '../building/plain-data.js';
import { belongsToPlayer } from '../building/players.js';
import { FileError } from '../files/game-files.js';
import { Ref, REF_TAG } from '../files/yaml-file.js';
import { readWorldFiles } from './world-files.js';
import { markOf, setMark, START, WorldIds } from './world-ids.js';

type Table = Record<string, unknown>;

const LEFT_OUT = Symbol('left out');

/**
 * The whole world as one file, but for players, what they carry, and what plugins' files describe.
 * Whatever was built in the game is given an id, so that applying the file finds it again.
 */
export function exportWorld(game: Game): string {
  const objects = game.objects
    .all()
    .filter((obj) => !belongsToPlayer(obj) && !(obj.isExit && !obj.location));
  giveIds(game, objects);
  const known = new Set<Entity>(objects);
  const idOf = (obj: Entity | null): string | undefined =>
    obj && known.has(obj) ? markOf(obj)?.id : undefined;
  const notes: string[] = [];
  const [rooms, exits, things] = [
    new Map<string, Table>(),
    new Map<string, Table>(),
    new Map<string, Table>(),
  ];

  for (const obj of objects) {
    const { id, isFromPlugin } = markOf(obj) ?? { id: START, isFromPlugin: true };
    if (isFromPlugin) continue;
    const role = obj.isExit
      ? 'exit'
      : obj instanceof DefaultRoom || obj === game.startRoom
        ? 'room'
        : 'object';
    const location = idOf(obj.location);
    const described = describe(obj, obj.constructor === game.typeclasses[role], idOf, (what) =>
      notes.push(`${id}: ${what}`),
    );
    if (role === 'room')
      rooms.set(id, { ...described, location, start: obj === game.startRoom || undefined });
    else if (role === 'object')
      things.set(id, {
        ...described,
        location,
        home: obj.home === obj.location ? undefined : idOf(obj.home),
      });
    else exits.set(id, { ...described, location, to: idOf(obj.destination) });
  }

  // An exit goes under its room when its id says that it can.
  for (const [id, { location, ...exit }] of exits) {
    const room = id.startsWith(`${String(location)}/`) && rooms.get(String(location));
    if (!room) continue;
    room.exits = {
      ...(room.exits as Table),
      [id.slice(String(location).length + 1)]: { ...exit, aliases: exit.aliases ?? [] },
    };
    exits.delete(id);
  }
  const prototypes = ownPrototypes(game, (what) => notes.push(what));
  const sections = Object.entries({ rooms, exits, things, prototypes }).filter(
    ([, section]) => section.size > 0,
  );
  const comments = notes.map(
    (note) => `# Not written here, and left as it is in the game: ${note}\n`,
  );
  return (
    comments.join('') +
    stringify(Object.fromEntries(sections), {
      customTags: [REF_TAG],
      aliasDuplicateObjects: false,
      lineWidth: 100,
    })
  );
}

/** Those in the game's own files, which the export may be about to replace. */
function ownPrototypes(game: Game, note: (what: string) => void): Map<string, Table> {
  try {
    const own = [...readWorldFiles(game).prototypes.values()].filter((each) => !each.isFromPlugin);
    return new Map(own.map(({ id, data }) => [id, data]));
  } catch (error) {
    // A broken file must not stand in the way of saving the world.
    if (!(error instanceof FileError)) throw error;
    note('any prototypes, because a world file has a mistake in it');
    return new Map();
  }
}

function giveIds(game: Game, objects: readonly DefaultObject[]): void {
  const { objects: taken } = new WorldIds(game);
  // Exits last, since their ids are made from those of their rooms.
  for (const obj of [...objects].sort((a, b) => Number(a.isExit) - Number(b.isExit))) {
    if (markOf(obj)) continue;
    const slug =
      stripMarkup(obj.key)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 40) || 'thing';
    const room = obj.isExit && obj.location && markOf(obj.location)?.id.slice(0, 120);
    let id = room ? `${room}/${slug}` : slug;
    while (taken.has(id) || id === START) id += `-${obj.id}`;
    taken.set(id, obj);
    setMark(obj, { id, written: null, isFromPlugin: false });
  }
}

function describe(
  obj: DefaultObject,
  isUsualClass: boolean,
  idOf: (obj: Entity) => string | undefined,
  note: (what: string) => void,
): Table {
  const attributes = obj.attributes.all().flatMap(({ key, category, value, locks }) => {
    if (isReserved(category)) return [];
    const name = joinCategory({ key, category });
    if (locks) note(`the locks on ${name}`);
    const plain = key.includes(':') ? LEFT_OUT : toPlain(value, idOf);
    if (plain === LEFT_OUT) note(`the attribute ${name}`);
    return plain === LEFT_OUT ? [] : [[name, plain] as const];
  });
  if (obj.permissions.all().length > 0) note('its permissions');
  if (obj.parent) note('its parent');
  if (obj.cmdset.all().length > obj.defaultCmdsets().length) note('its added cmdsets');
  if (obj.scripts.all().length > 0) note('its scripts');
  // A description's last spaces would be trimmed on the way back in.
  const desc = attributes.find(
    ([key, value]) => key === 'desc' && typeof value === 'string' && value === value.trimEnd(),
  );
  const tags = visibleTags(obj).filter(({ key }) => !key.includes(':'));
  const locks = obj.locks.all().filter(({ isDefault }) => !isDefault);
  const others = attributes.filter((each) => each !== desc);
  return {
    name: obj.key,
    typeclass: isUsualClass ? undefined : obj.typeclass,
    aliases: obj.aliases.all().length > 0 ? obj.aliases.all() : undefined,
    desc: desc?.[1],
    tags: tags.length > 0 ? tags.map(joinCategory) : undefined,
    locks: locks.map(({ type, expression }) => `${type}:${expression}`).join('; ') || undefined,
    attributes: others.length > 0 ? Object.fromEntries(others) : undefined,
  };
}

/** A value as YAML can hold it, or LEFT_OUT. */
function toPlain(value: unknown, idOf: (obj: Entity) => string | undefined): unknown {
  if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value;
  if (value instanceof Entity)
    return idOf(value) === undefined ? LEFT_OUT : new Ref(String(idOf(value)));
  if (!Array.isArray(value) && !isPlainObject(value)) return LEFT_OUT;
  const entries = Object.entries(value as object).map(
    ([key, each]) => [key, toPlain(each, idOf)] as const,
  );
  if (entries.some(([, each]) => each === LEFT_OUT)) return LEFT_OUT;
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}
