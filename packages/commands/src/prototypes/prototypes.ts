// A prototype describes a kind of thing, and may build on others. They are written under `prototypes:`
// in any world file, or saved in the database by `spawn/save`.
import {
  type CreateOptions,
  type DefaultObject,
  escapeMarkup,
  type Game,
  Refusal,
  suggest,
} from '#core';
import { type Description, DescriptionError, flatten } from '../world/description.js';
import type { Properties } from '../world/properties.js';
import { compare, fingerprints, write, type Written } from '../world/three-way.js';
import { readWorldFiles, type WorldFiles } from '../world/world-files.js';
import { WorldIds } from '../world/world-ids.js';

const MAX_PROTOTYPE_DEPTH = 20;

const category = 'mudlark-prototype';
const libraries = new WeakMap<Game, Prototypes>();

/**
 * A game's prototypes: those in its world files, and those that builders have saved.
 *
 * @example
 * const goblin = Prototypes.of(game).spawn('goblin', { location: cave });
 */
export class Prototypes {
  readonly #game: Game;
  #inFiles: WorldFiles['prototypes'] | undefined;

  private constructor(game: Game) {
    this.#game = game;
  }

  /** The one library that a game has. */
  static of(game: Game): Prototypes {
    const library = libraries.get(game) ?? new Prototypes(game);
    libraries.set(game, library);
    return library;
  }

  /**
   * Takes up what the files say now. Otherwise they are read once, on first use.
   * @internal
   */
  reloaded(files = readWorldFiles(this.#game)): this {
    this.#inFiles = files.prototypes;
    return this;
  }

  /** Every prototype's name, in order. */
  names(): string[] {
    const stored = this.#game.attributes.all({ category }).map(({ key }) => key);
    return [...new Set([...this.#files.keys(), ...stored])].sort();
  }

  /** @internal */
  get(name: string): Description {
    const key = name.toLowerCase();
    const found =
      this.#files.get(key)?.data ??
      (this.#game.attributes.get(key, { category }) as Description | undefined);
    if (found) return found;
    const [close] = suggest(key, this.names());
    throw new DescriptionError(
      'prototype',
      escapeMarkup(`There is no prototype "${key}".${close ? ` Did you mean "${close}"?` : ''}`),
    );
  }

  /**
   * Saves one in the database, or with undefined deletes it.
   * @internal
   */
  save(name: string, description: Description | undefined): void {
    const key = name.toLowerCase();
    const inFile = this.#files.get(key);
    if (inFile)
      throw new Refusal(
        escapeMarkup(`That prototype is written at ${inFile.where()}. Change it there.`),
      );
    this.#game.atomic(() => {
      this.#game.attributes.set(key, description, { category });
      const heir = this.names().find((each) =>
        this.get(each).prototype?.some((parent) => parent.toLowerCase() === key),
      );
      if (description) this.resolve({ prototype: [key] });
      else if (heir) throw new Refusal(escapeMarkup(`The prototype "${heir}" builds on that one.`));
    });
  }

  /**
   * All that a description sets, over what its prototypes do. Of several, the last wins.
   * @internal
   */
  resolve(
    description: Description,
    trail: readonly string[] = [],
    known = new Map<string, Properties>(),
  ): Properties {
    const inherited = (description.prototype ?? []).map((name) => {
      const key = name.toLowerCase();
      if (trail.includes(key))
        throw new DescriptionError(
          'prototype',
          escapeMarkup(`The prototypes go round in a circle: ${[...trail, key].join(' -> ')}.`),
        );
      if (trail.length >= MAX_PROTOTYPE_DEPTH)
        throw new DescriptionError(
          'prototype',
          `Prototypes go at most ${MAX_PROTOTYPE_DEPTH} deep.`,
        );
      // Remembered, or prototypes that share ancestors would take twice as long for each level.
      const properties = known.get(key) ?? this.resolve(this.get(key), [...trail, key], known);
      known.set(key, properties);
      return properties;
    });
    return Object.assign({}, ...inherited, flatten(this.#game, description)) as Properties;
  }

  /**
   * Makes an object from a prototype, or refuses if there is none of that name. The object remembers
   * which, so that `update` can find it.
   */
  spawn(
    name: string,
    options: Pick<CreateOptions, 'location' | 'home' | 'owner'> = {},
  ): DefaultObject {
    return this.build({ prototype: [name] }, options);
  }

  /** @internal */
  build(
    description: Description,
    options: Pick<CreateOptions, 'location' | 'home' | 'owner'>,
  ): DefaultObject {
    const game = this.#game;
    const parent = description.prototype?.at(-1)?.toLowerCase();
    const properties = {
      name: parent,
      typeclass: game.typeclasses.object,
      ...this.resolve(description),
    };
    if (typeof properties.name !== 'string') throw new Refusal('It needs a name.');
    const key = properties.name;
    const ids = new WorldIds(game);
    return game.atomic(() => {
      const obj = game.objects.create(properties.typeclass, {
        ...options,
        key,
      });
      write(obj, properties, Object.keys(properties), ids);
      if (parent) {
        obj.tags.add(parent, category);
        // What the description adds to its prototype then counts as an edit, which `update` keeps.
        obj.attributes.set('written', fingerprints(this.#propertiesOf(parent), ids), { category });
      }
      return obj;
    });
  }

  /** What was spawned from this prototype, or from any that builds on it. */
  spawnedFrom(name: string): DefaultObject[] {
    const buildsOn = (key: string): boolean => {
      const known = new Map<string, Properties>();
      this.resolve({ prototype: [key] }, [], known);
      return known.has(name.toLowerCase());
    };
    this.get(name);
    return this.names()
      .filter(buildsOn)
      .flatMap((key) => this.#game.objects.withTag(key, category));
  }

  /** Brings a spawned object up to date with its prototype. Gives what changed, and the edits that it kept. */
  update(obj: DefaultObject): { changed: string[]; kept: string[] } {
    const [from] = obj.tags.all(category);
    if (!from) return { changed: [], kept: [] };
    const ids = new WorldIds(this.#game);
    const properties = this.#propertiesOf(from.key);
    const differences = compare(
      obj,
      properties,
      (obj.attributes.get('written', { category, inherit: false }) ?? {}) as Written,
      ids,
    );
    const [changed = [], kept = []] = ['change', 'conflict'].map((wanted) =>
      differences.filter(({ verdict }) => verdict === wanted).map(({ property }) => property),
    );
    this.#game.atomic(() => {
      write(obj, properties, changed, ids);
      obj.attributes.set('written', fingerprints(properties, ids), { category });
    });
    return { changed, kept };
  }

  #propertiesOf(key: string): Properties {
    return {
      name: key,
      typeclass: this.#game.typeclasses.object,
      ...this.resolve({ prototype: [key] }),
    };
  }

  get #files(): WorldFiles['prototypes'] {
    return (this.#inFiles ??= readWorldFiles(this.#game).prototypes);
  }
}
