// Reads world/*.yaml, and the plugins' world files, into a list of entries under stable ids.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import type { Game } from '#core';
import { directionNamed } from '../building/compass.js';
import { FileError, filesUnder, readGameFile } from '../files/game-files.js';
import { type Path, text, YamlFile } from '../files/yaml-file.js';
import { type Description, descriptionSchema, descriptionShape } from './description.js';

/** Something that a file describes, and where it does. */
interface Located<Data> {
  readonly id: string;
  readonly data: Data;
  readonly isFromPlugin: boolean;
  /** The file and line of the entry, or of one of its fields. */
  where(field?: string): string;
}

export interface Entry extends Located<
  Description & {
    location?: string | undefined;
    home?: string | undefined;
    to?: string | undefined;
    start?: boolean | undefined;
  }
> {
  readonly role: 'room' | 'exit' | 'object';
}

export interface WorldFiles {
  readonly entries: ReadonlyMap<string, Entry>;
  readonly prototypes: ReadonlyMap<string, Located<Description>>;
}

const id = text.transform((value) => value.toLowerCase());
const table = <Value extends z.ZodType>(
  value: Value,
): z.ZodType<Record<string, z.output<Value>> | null | undefined> =>
  z.record(z.string(), value, 'it must be a table, with an id before each colon').nullish();
// `cellar:` with nothing under it is a room with nothing more to say.
const orEmpty = <Value extends z.ZodType>(value: Value): z.ZodType<z.output<Value>> =>
  z.preprocess((given) => given ?? {}, value);

const exitShape = { ...descriptionShape, to: id.optional() };
const exit = z.preprocess(
  (given) => (typeof given === 'object' ? (given ?? {}) : { to: given }),
  z.strictObject(exitShape),
);

const fileSchema = z
  .strictObject({
    rooms: table(
      orEmpty(
        z.strictObject({
          ...descriptionShape,
          location: id.optional(),
          start: z.boolean().optional(),
          exits: table(exit),
        }),
      ),
    ),
    things: table(
      orEmpty(
        z.strictObject({ ...descriptionShape, location: id.optional(), home: id.optional() }),
      ),
    ),
    exits: table(z.strictObject({ ...exitShape, location: id })),
    prototypes: table(orEmpty(descriptionSchema)),
  })
  .nullable();

const lastRead = new WeakMap<Game, { sources: string; files: WorldFiles }>();

/** Reads the files afresh. Throws a FileError that gives the file and line of a mistake. */
export function readWorldFiles(game: Game): WorldFiles {
  const own = filesUnder(game.folder, 'world', /\.ya?ml$/i);
  const plugins = game.plugins
    .flatMap(({ world = [] }) => world)
    .map((url) => path.relative(game.folder, fileURLToPath(url)));
  const texts = [...own, ...plugins].map((name) => ({
    name,
    source: readGameFile(game.folder, name),
    isFromPlugin: !own.includes(name),
  }));
  // Every `spawn` comes here, and parsing a large world takes seconds where reading it does not.
  const sources = JSON.stringify(texts);
  const last = lastRead.get(game);
  const files = last?.sources === sources ? last.files : parseWorldFiles(texts);
  lastRead.set(game, { sources, files });
  return files;
}

function parseWorldFiles(
  texts: readonly { name: string; source: string; isFromPlugin: boolean }[],
): WorldFiles {
  const entries = new Map<string, Entry>();
  const prototypes = new Map<string, Located<Description>>();

  for (const { name, source, isFromPlugin } of texts) {
    const file = new YamlFile(name, source);
    const contents = file.parse(fileSchema);
    const add = <Item extends Located<unknown>>(
      to: Map<string, Item>,
      key: string,
      at: Path,
      more: Omit<Item, 'id' | 'where' | 'isFromPlugin'>,
    ): void => {
      const entryId = key.toLowerCase().trim();
      const where = (field?: string): string => file.where(field ? [...at, field] : at);
      const rival = to.get(entryId);
      if (rival)
        throw new FileError(`${where()}: the id "${entryId}" is already used at ${rival.where()}.`);
      if (!/^[^#\p{Cc}]{1,200}$/u.test(entryId))
        throw new FileError(`${where()}: an id has from 1 to 200 characters, and no #.`);
      to.set(entryId, { id: entryId, where, isFromPlugin, ...more } as Item);
    };

    for (const [key, { exits, ...room }] of Object.entries(contents?.rooms ?? {})) {
      add(entries, key, ['rooms', key], { role: 'room', data: room });
      for (const [way, data] of Object.entries(exits ?? {})) {
        const short = directionNamed(way)?.short;
        const usual = {
          name: way,
          location: key.toLowerCase().trim(),
          ...(short && short !== way && { aliases: [short] }),
        };
        add(entries, `${key}/${way}`, ['rooms', key, 'exits', way], {
          role: 'exit',
          data: { ...usual, ...data },
        });
      }
    }
    for (const [key, data] of Object.entries(contents?.exits ?? {}))
      add(entries, key, ['exits', key], { role: 'exit', data });
    for (const [key, data] of Object.entries(contents?.things ?? {}))
      add(entries, key, ['things', key], { role: 'object', data });
    for (const [key, data] of Object.entries(contents?.prototypes ?? {}))
      add(prototypes, key, ['prototypes', key], { data });
  }
  return { entries, prototypes };
}
