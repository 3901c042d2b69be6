import type { CmdSetClass } from '../cmdsets/cmdset.js';
import { CmdSetHandler } from '../cmdsets/cmdset-handler.js';
import type { Connection } from '../connections/connection.js';
import type { Actor, Message, MessageOptions } from '../game/actor.js';
import { NickHandler } from '../nicks/nick-handler.js';
import { Entity, recordOf } from './entity.js';

/** What objects and accounts share: they hold cmdsets, run commands, and are told things. */
export abstract class ActingEntity extends Entity {
  #cmdset: CmdSetHandler | undefined;

  /** The cmdsets that are on it. */
  get cmdset(): CmdSetHandler {
    const record = recordOf(this);
    return (this.#cmdset ??= new CmdSetHandler(record.engine, record.entity as Actor, record));
  }

  /** Its private shorthand for commands and names. */
  get nicks(): NickHandler {
    return new NickHandler(recordOf(this).entity);
  }

  /** The connections that are playing it, or are logged in to it. */
  get connections(): readonly Connection[] {
    return recordOf(this).connections;
  }

  /** The cmdsets that it always has. They come from the code, and are not stored. */
  defaultCmdsets(): readonly CmdSetClass[] {
    return [];
  }

  /**
   * Runs a line as a command of its own, within the current turn. The line's markup is trusted, and
   * nicks do not apply. Gives false if there was no such command, or it refused.
   */
  executeCmd(
    line: string,
    { connection = null }: { connection?: Connection | null } = {},
  ): boolean {
    const { engine, entity } = recordOf(this);
    return engine.turns.atomic(() =>
      engine.dispatcher.run(entity as Actor, line, connection, false),
    );
  }

  /** Sends a message to whoever is playing it. It leaves once the turn's changes are saved. */
  msg(message: Message, options: MessageOptions = {}): void {
    const record = recordOf(this);
    const { engine } = record;
    const receiver = record.entity as Exclude<Actor, Connection>;
    if (options.from && !options.from.atMsgSend(message, receiver, options)) return;
    if (!this.atMsgReceive(message, options)) return;
    if (engine.plugins.watchesMessages)
      engine.plugins.emit('message', { receiver, message, ...options });
    for (const connection of record.connections) connection.msg(message, options);
  }

  /** Called for each message that it causes. Return false to stop the message. */
  atMsgSend(
    _message: Message,
    _receiver: Exclude<Actor, Connection>,
    _options: MessageOptions,
  ): boolean {
    return true;
  }

  /** Called for each message sent to it. Return false to stop the message. */
  atMsgReceive(_message: Message, _options: MessageOptions): boolean {
    return true;
  }
}
