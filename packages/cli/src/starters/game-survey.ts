import { existsSync } from 'node:fs';
import path from 'node:path';
import type { GameCode } from '#core/host';
import { enableTypeScript, type GameFolder, messageOf, SetupError } from '#protocol';
import { loadGame, resolveConfig } from '#server';
import { frameworkOf } from '../game-root.js';

/** The default sets of someone who has logged in. */
export type SetName = 'character' | 'account';

/** A class, and the file that exports it: a path within the game, or `Mudlark`. */
export interface Export {
  readonly className: string;
  readonly origin: string;
}

/** As much of a command as tells it from others. */
interface Named {
  readonly key: string;
  readonly aliases: readonly string[];
}

type Found = Export & { readonly Class: unknown; readonly namespace?: string | undefined };

/** The names that a game's code has taken. The code is loaded, but no world is opened. */
export class GameSurvey {
  readonly #exports: readonly Found[];

  static async of(folder: GameFolder): Promise<GameSurvey> {
    frameworkOf(folder);
    await enableTypeScript(folder.root);
    try {
      return new GameSurvey(await loadGame(folder.root));
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      throw new SetupError(`${messageOf(error)}\nNothing was written. Fix that, and try again.`);
    }
  }

  constructor(private readonly code: GameCode) {
    this.#exports = code.classes.flatMap(({ origin, namespace, exports }) =>
      Object.entries(exports).map(([className, Class]) => ({
        className,
        Class,
        origin,
        namespace,
      })),
    );
  }

  /** The game's own export of this name. Builders type class names in any case. */
  exportNamed(name: string): Export | undefined {
    return this.#exports.find(
      ({ className, namespace }) => !namespace && className.toLowerCase() === name.toLowerCase(),
    );
  }

  /** A command with this key or alias: a plugin's or the game's own, or else a default one. */
  command(key: string): Export | undefined {
    const fromPlugins = this.code.plugins.flatMap(({ name, commands = [] }) =>
      commands.map((Class) => ({ Class, className: Class.name, origin: `the plugin "${name}"` })),
    );
    const own = this.#exports.filter(({ origin }) => origin !== 'Mudlark');
    return (
      [...own, ...fromPlugins].find(({ Class }) => answersTo(Class, key)) ??
      this.defaultCommand(key)
    );
  }

  /** One of Mudlark's commands, and the set that holds it. */
  defaultCommand(key: string): (Export & { key: string; set: SetName }) | undefined {
    const defaults = this.#exports.filter(({ origin }) => origin === 'Mudlark');
    const sets = { character: 'CharacterCmdSet', account: 'AccountCmdSet' };
    for (const [set, setClass] of Object.entries(sets) as [SetName, string][]) {
      const held = commandsIn(defaults.find(({ className }) => className === setClass)?.Class);
      const Class = held.findLast((each) => answersTo(each, key));
      const found = defaults.find((each) => each.Class === Class);
      if (Class && found) return { ...found, key: new (Class as new () => Named)().key, set };
    }
    return undefined;
  }

  /** The class that game.ts names for a default set, if it is one of the game's own. */
  cmdset(set: SetName): Export | undefined {
    return this.#ownExport(this.code.definition.cmdsets?.[set]);
  }

  /** The class that `create` makes, if it is in a file of typeclasses/. */
  get thing(): Export | undefined {
    const found = this.#ownExport(this.code.definition.typeclasses?.object);
    return found?.origin.startsWith('typeclasses/') ? found : undefined;
  }

  /** A plugin that is not enabled has no name here, but a folder of its own still counts. */
  hasPlugin(name: string): boolean {
    return (
      name === 'mudlark' ||
      this.code.plugins.some((plugin) => plugin.name.toLowerCase() === name) ||
      existsSync(path.join(this.code.root, 'plugins', name))
    );
  }

  #ownExport(wanted: unknown): Export | undefined {
    return this.#exports.find(({ Class, origin }) => Class === wanted && origin !== 'Mudlark');
  }
}

// By shape and not by `instanceof`: another project's launcher has its own copy of our classes.
function answersTo(Class: unknown, key: string): boolean {
  if (typeof Class !== 'function' || !Class.prototype || !('func' in Class.prototype)) return false;
  const command = new (Class as new () => Named)();
  return [command.key, ...command.aliases].some((name) => name.toLowerCase() === key);
}

/** What one of Mudlark's default sets adds to itself. They ask nothing of a game but its settings. */
function commandsIn(SetClass: unknown): unknown[] {
  const added: unknown[] = [];
  const set = new (SetClass as new () => { atCmdsetCreation(): void })();
  const game = { config: resolveConfig({}) };
  Object.assign(set, { game, add: (Class: unknown) => added.push(Class) }).atCmdsetCreation();
  return added;
}
