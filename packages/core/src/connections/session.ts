import type { ConnectionState } from '#protocol';
import type { DefaultAccount } from '../accounts/default-account.js';
import type { Engine } from '../game/engine.js';
import type { DefaultObject } from '../objects/default-object.js';
import type { Fields } from '../world/fields.js';
import type { Connection, Transport } from './connection.js';

interface SessionFields extends Pick<Fields, 'cmdsets'> {
  isOpen: boolean;
  loggedIn: DefaultAccount | null;
  playing: DefaultObject | null;
}

/**
 * What can change about a connection. It is undone with a turn like any stored state, but it is kept
 * by the portal and not the database, because it lasts exactly as long as the socket does.
 */
export class Session {
  lastInputAt: number;
  /** Once set, the portal is told of no more changes. */
  isSuspended = false;
  readonly #fields: SessionFields = { isOpen: false, loggedIn: null, playing: null };

  constructor(
    private readonly engine: Engine,
    private readonly connection: Connection,
    readonly transport: Transport,
  ) {
    this.lastInputAt = engine.clock.now();
  }

  get fields(): Readonly<SessionFields> {
    return this.#fields;
  }

  get state(): ConnectionState {
    const { loggedIn, playing, cmdsets = [] } = this.#fields;
    return {
      world: this.engine.world.uuid,
      account: loggedIn?.id ?? null,
      puppet: playing?.id ?? null,
      cmdsets: cmdsets.filter((entry) => typeof entry === 'string'),
    };
  }

  set<Field extends keyof SessionFields>(field: Field, value: SessionFields[Field]): void {
    const { turns, connections } = this.engine;
    const before = this.#fields[field];
    const write = (to: SessionFields[Field]): void =>
      connections.refile(this.connection, () => (this.#fields[field] = to));
    turns.change(
      () => {
        write(value);
        const { state } = this;
        if (!this.isSuspended) turns.afterCommit(() => this.transport.saveState(state));
      },
      () => write(before),
    );
  }
}
