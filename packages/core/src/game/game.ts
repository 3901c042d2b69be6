import type { Config, Log } from '#protocol';
import { escapeMarkup } from '#text';
import { Accounts } from '../accounts/accounts.js';
import type { AttributeHandler } from '../attributes/attribute-handler.js';
import { Channels } from '../channels/channels.js';
import { History } from '../channels/history.js';
import { Help } from '../help/help.js';
import type { AvailableCommands } from '../commands/available-commands.js';
import type { Connection } from '../connections/connection.js';
import type { DefaultObject } from '../objects/default-object.js';
import { Objects } from '../objects/objects.js';
import { GlobalScripts } from '../scripts/global-scripts.js';
import { GameTime } from '../time/game-time.js';
import { type TimeSpan, toMillis } from '../time/time-span.js';
import { Monitors } from '../timers/monitors.js';
import type { Task } from '../timers/task.js';
import { Tickers } from '../timers/tickers.js';
import type { Actor, Message } from './actor.js';
import type { Typeclasses } from './definition.js';
import type { Engine } from './engine.js';
import type { Plugin } from './plugin.js';

/**
 * One running game. There is no global one: entities, commands and cmdsets have it as `this.game`.
 *
 * @example
 * const [well] = this.game.objects.withTag('well');
 * this.game.db.wishes = Number(this.game.db.wishes ?? 0) + 1;
 */
export class Game {
  /** Makes and finds things, characters, rooms and exits. */
  readonly objects: Objects;
  /** Makes and finds accounts, and checks passwords. */
  readonly accounts: Accounts;
  /** Makes and finds channels. */
  readonly channels: Channels;
  /** Logs that stay in the database until asked for. */
  readonly history: History;
  /** The help topics that are not commands. */
  readonly help: Help;
  /** The global scripts. */
  readonly scripts: GlobalScripts;
  /** Shared beats. */
  readonly tickers: Tickers;
  /** Callbacks for when something changes. */
  readonly monitors: Monitors;
  /** The clock inside the story. */
  readonly time: GameTime;
  readonly #engine: Engine;

  /** @internal */
  constructor(engine: Engine) {
    this.#engine = engine;
    this.objects = new Objects(engine);
    this.accounts = new Accounts(engine);
    this.channels = new Channels(engine);
    this.history = new History(engine);
    this.help = new Help(engine);
    this.scripts = new GlobalScripts(engine);
    this.tickers = new Tickers(engine);
    this.monitors = new Monitors(engine);
    this.time = new GameTime(engine);
  }

  /** config.ts, with the defaults and the environment applied. */
  get config(): Config {
    return this.#engine.config;
  }

  /** The path of the game's folder. */
  get folder(): string {
    return this.#engine.folder;
  }

  /** What `mudlark logs` shows. */
  get log(): Log {
    return this.#engine.log;
  }

  /** The classes used when nobody names another. */
  get typeclasses(): Readonly<Typeclasses> {
    return this.#engine.typeclasses;
  }

  /** Those that are enabled, in the order that they were loaded. */
  get plugins(): readonly Plugin[] {
    return this.#engine.plugins.all;
  }

  /** Every open connection, oldest first. */
  get connections(): Connection[] {
    return this.#engine.connections.all();
  }

  /** Stored attributes that belong to the game as a whole. */
  get db(): Record<string, unknown> {
    return this.#engine.root.db;
  }

  /** The long form of `db`. */
  get attributes(): AttributeHandler {
    return this.#engine.root.attributes;
  }

  /** Where new characters begin, and where anything without a home goes. It cannot be deleted. */
  get startRoom(): DefaultObject {
    return this.#engine.root.startRoom;
  }

  set startRoom(room: DefaultObject) {
    if (this.objects.get(room.id) !== room)
      throw new TypeError('The start room must be an object.');
    this.#engine.root.startRoom = room;
  }

  /**
   * Runs `work` as a turn, or within a turn as a part that can fail by itself. This is how code that
   * no command or timer started may change the world.
   *
   * @example
   * const weather = await fetchWeather();
   * game.atomic(() => { game.db.weather = weather; });
   */
  atomic<T>(work: () => T): T {
    return this.#engine.turns.atomic(() => {
      const result = work();
      if (!(result instanceof Promise)) return result;
      result.catch(() => undefined);
      throw new TypeError(
        'game.atomic() cannot take an async function. Await first, then call it.',
      );
    });
  }

  /** Runs `effect` once this turn is saved, and never if it is undone. For acts that cannot be undone. */
  afterCommit(effect: () => void): void {
    this.#engine.turns.afterCommit(effect);
  }

  /** Calls back once, as a turn, unless the server reloads first. `obj.delay` can outlast that. */
  delay(span: TimeSpan, callback: () => unknown): Task {
    const { tasks, ledger } = this.#engine;
    return tasks.add({ type: 'delay' }, [callback], { due: ledger.runtime + toMillis(span) });
  }

  /** Every delay, ticker, game-clock event and monitor that is waiting, oldest first. */
  get tasks(): Task[] {
    return this.#engine.tasks.all();
  }

  /** Sends a message to every connection, logged in or not. */
  broadcast(message: Message): void {
    for (const connection of this.connections) connection.msg(message);
  }

  /** The rules in a lock string. Throws a LockError if it is malformed. */
  parseLocks(text: string): { type: string; expression: string }[] {
    const { locks } = this.#engine;
    locks.validate(text);
    return [...locks.read(text)].map(([type, { source }]) => ({ type, expression: source }));
  }

  /** The commands that `caller` could use now. */
  commandsFor(caller: Actor, connection: Connection | null = null): AvailableCommands {
    return this.#engine.dispatcher.commandsFor(caller, connection);
  }

  /** Reloads the game's code once this turn is saved. `asker` is told how it went. */
  requestReload(asker: Connection | null = null): void {
    this.afterCommit(() => this.#engine.host.reload(asker));
  }

  /** Stops the game, portal and all, once this turn is saved. */
  requestShutdown(): void {
    this.afterCommit(() => this.#engine.host.shutdown());
  }

  /** What a new connection sees. Replace it with `greeting` in game.ts. */
  greeting(): Message {
    const { definition, config } = this.#engine;
    return (
      definition.greeting?.(this) ??
      [
        `Welcome to |c${escapeMarkup(config.name)}|n.`,
        '',
        '  |wconnect <name> <password>|n   to log in',
        '  |wcreate <name> <password>|n    to make an account',
        ...(config.accounts.guests > 0 ? ['  |wconnect guest|n               to look around'] : []),
        '  |whelp|n for more, |wquit|n to leave',
      ].join('\n')
    );
  }
}
