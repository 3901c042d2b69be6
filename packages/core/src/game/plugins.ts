import { SetupError } from '#protocol';
import { CmdSet } from '../cmdsets/cmdset.js';
import type { LockFunc } from '../locks/lock-checker.js';
import { engineOf } from './engine-of.js';
import type { Game } from './game.js';
import type { GameEvents, Plugin } from './plugin.js';

type Listed<Key extends keyof Plugin> = NonNullable<Plugin[Key]>;

/** What all the installed plugins bring, in the order that they were loaded. */
export class Plugins {
  readonly cmdsets: Listed<'cmdsets'>;
  readonly commandSources: Listed<'commandSources'>;
  readonly matchers: Listed<'matchers'>;
  /** Messages are so many that an event is made for them only if it is wanted. */
  readonly watchesMessages: boolean;

  constructor(
    private readonly game: Game,
    readonly all: readonly Plugin[],
  ) {
    const twice = all.find((plugin, at) => all.findIndex(({ name }) => name === plugin.name) < at);
    if (twice) throw new SetupError(`Two plugins are named "${twice.name}".`);
    this.cmdsets = all.flatMap((plugin) => plugin.cmdsets ?? []);
    this.commandSources = all.flatMap((plugin) => plugin.commandSources ?? []);
    this.matchers = all.flatMap((plugin) => plugin.matchers ?? []);
    this.watchesMessages = all.some((plugin) => plugin.events?.message);
  }

  /** Two plugins may not define the same one, since neither could know which it would get. */
  lockFuncs(): [string, LockFunc][] {
    const authors = new Map<string, string>();
    return this.all.flatMap(({ name: author, lockFuncs = {} }) => {
      for (const name of Object.keys(lockFuncs)) {
        const rival = authors.get(name);
        if (rival)
          throw new SetupError(
            `The plugins ${rival} and ${author} both define the lock function "${name}".`,
          );
        authors.set(name, author);
      }
      return Object.entries(lockFuncs);
    });
  }

  emit<Name extends keyof GameEvents>(name: Name, event: GameEvents[Name]): void {
    for (const plugin of this.all) plugin.events?.[name]?.(event, this.game);
  }
}

/** The `commands` of every plugin. The default character set adds this after its own. */
export class PluginCmdSet extends CmdSet {
  override atCmdsetCreation(): void {
    for (const { commands = [] } of engineOf(this.game).plugins.all) {
      for (const Class of commands) this.add(Class);
    }
  }
}
