import type {
  Capabilities,
  DefaultCharacter,
  DefaultObject,
  EntityClass,
  Game,
  TimeSpan,
} from '#core';
import { DEFAULT_CAPABILITIES } from '#server';
import { Harness } from './harness.js';
import type { TestClock } from './test-clock.js';
import type { LogEntry } from './test-log.js';
import type { TestGameOptions } from './test-options.js';
import { TestPlayer } from './test-player.js';

/** The client that someone connects with. */
export interface ConnectOptions {
  /** Where they connect from. Unless given, 127.0.0.1. */
  address?: string;
  /** What their client can do, such as `{ width: 40 }` or `{ oob: true }`. */
  capabilities?: Partial<Capabilities>;
}

/** Who `game.player` logs in. */
export interface PlayerOptions<Character extends DefaultCharacter> extends ConnectOptions {
  /** The class of their character, if one is made. Unless given, the game's own. */
  typeclass?: EntityClass<Character>;
  /** The account's, such as `['Builder']`. */
  permissions?: readonly string[];
  /** The start room unless given. */
  location?: DefaultObject;
}

/** How `game.restart` ends the server, and what is different when it starts again. */
export interface RestartOptions extends TestGameOptions {
  /** Ends the server without warning, as kill -9 does. What is not yet committed is lost. */
  crash?: boolean;
  /** How long the server is down for. */
  downtime?: TimeSpan;
}

/** A game, and the means to drive it. */
export interface TestGame extends Game {
  /** The game's only source of time. It begins at noon UTC on 1 January 2030. */
  readonly clock: TestClock;
  /** All that the game has logged. */
  readonly logs: readonly LogEntry[];
  /**
   * Logs someone in, making the account and character if need be. `admin` is the owner.
   *
   * @example
   * const bea = game.player('Bea', { permissions: ['Builder'] });
   */
  player<Character extends DefaultCharacter = DefaultCharacter>(
    name: string,
    options?: PlayerOptions<Character>,
  ): TestPlayer<Character>;
  /** Someone at the login screen. */
  connect(options?: ConnectOptions): Promise<TestPlayer>;
  /** Runs `work` as a turn, and waits until each player's `output` holds what it caused. */
  run(work: () => void): Promise<void>;
  /**
   * Reloads, with other code if given. Entities must be looked up again in the game this gives.
   *
   * @example
   * const reloaded = await game.reload();
   * assert.equal(reloaded.objects.all(Wolf).length, 1);
   */
  reload(changes?: TestGameOptions): Promise<TestGame>;
  /** Stops the server and starts it cold. Entities must be looked up again in the game this gives. */
  restart(options?: RestartOptions): Promise<TestGame>;
  /** Closes the database. Only one that is not in memory needs this. */
  close(): Promise<void>;
}

/**
 * Starts a game in this process, on a fresh world in memory. Many can run side by side.
 *
 * @example
 * const game = await testGame();
 * const ann = game.player('Ann');
 * assert.match(await ann.type('say hello'), /You say/);
 */
export async function testGame(options: TestGameOptions = {}): Promise<TestGame> {
  const harness = new Harness(options);
  try {
    await harness.start('cold');
  } catch (error) {
    await harness.close();
    throw error;
  }
  return drive(harness);
}

function drive(harness: Harness): TestGame {
  const { game } = harness.engine;
  const controls: Omit<TestGame, keyof Game> = {
    clock: harness.clock,
    logs: harness.logs,
    player: (name, options = {}) => logIn(harness, name, options),
    async connect(options = {}) {
      let player!: TestPlayer;
      await harness.act(() => void (player = open(harness, options)));
      return player;
    },
    run: (work) => harness.act(() => game.atomic(work)),
    async reload(changes) {
      await harness.end('reload');
      await harness.start('reload', changes);
      return drive(harness);
    },
    async restart({ crash = false, downtime = 0, ...changes } = {}) {
      const how = crash ? 'crash' : 'cold';
      await harness.end(how);
      harness.clock.skip(downtime);
      await harness.start(how, changes);
      return drive(harness);
    },
    close: () => harness.close(),
  };
  return Object.assign(game, controls);
}

function open<Character extends DefaultObject>(
  harness: Harness,
  options: ConnectOptions,
): TestPlayer<Character> {
  const player = new TestPlayer<Character>(harness, {
    id: harness.players.length + 1,
    portal: 'test',
    address: options.address ?? '127.0.0.1',
    connectedAt: harness.clock.now(),
    capabilities: { ...DEFAULT_CAPABILITIES, ...options.capabilities },
  });
  harness.players.push(player);
  return player;
}

function logIn<Character extends DefaultCharacter>(
  harness: Harness,
  key: string,
  options: PlayerOptions<Character>,
): TestPlayer<Character> {
  const { game } = harness.engine;
  const { passwordHash } = harness;
  const player = open<Character>(harness, options);
  game.atomic(() => {
    const account = game.accounts.named(key) ?? game.accounts.create({ key, passwordHash });
    account.permissions.add(...(options.permissions ?? []));
    const character = account.characters[0] ?? account.createCharacter(key, options.typeclass);
    if (options.location) character.location = options.location;
    player.connection.login(account);
  });
  return player;
}
