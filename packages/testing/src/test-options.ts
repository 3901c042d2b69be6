import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Config, GameConfig, GameDefinition, Plugin } from '#core';
import type { GameCode } from '#core/host';
import {
  defaultGame,
  extendGame,
  loadConfig,
  loadGame,
  type PluginModule,
  resolveConfig,
} from '#server';

/** Which game `testGame` starts, and what is laid over it. */
export interface TestGameOptions {
  /** The game to load. Unless given: the current folder if it holds one, else a game of defaults. */
  folder?: string;
  /** Laid over the game's own game.ts. */
  game?: GameDefinition;
  /** More plugins: each a plugin, or (for its stored names) its whole module. */
  plugins?: readonly (Plugin | PluginModule)[];
  /** Stored names for classes. Any other class that a test stores goes by its own name. */
  classes?: Readonly<Record<string, unknown>>;
  /** Laid over the game's own config.ts. The database is in memory unless it is named here. */
  config?: GameConfig;
  /** As on a real server: changes need a turn, and stored classes need an exported name. */
  strict?: boolean;
  /** Unless true, an error that the game logs makes the action which caused it throw. */
  allowErrors?: boolean;
}

export async function prepare(
  options: TestGameOptions,
): Promise<{ code: GameCode; config: Config; root: string }> {
  const root = path.resolve(options.folder ?? '.');
  const hasGame = options.folder !== undefined || existsSync(path.join(root, 'game.ts'));
  const base = hasGame ? await loadGame(root) : defaultGame(root);
  const own = hasGame ? await loadConfig(root) : resolveConfig({});

  const plugins = (options.plugins ?? []).map((each) => ({
    origin: 'the test',
    exports: 'default' in each ? { ...each } : { default: each },
  }));
  const classes = [{ origin: 'the test', exports: options.classes ?? {} }];
  return {
    root,
    code: extendGame(base, options.game ?? {}, plugins, classes),
    config: resolveConfig({
      ...own,
      passwords: { ...own.passwords, cost: 2 },
      ...options.config,
      // Never the game's own: a test must not be able to touch the real world.
      database: { url: 'sqlite::memory:', ...options.config?.database },
    }),
  };
}
