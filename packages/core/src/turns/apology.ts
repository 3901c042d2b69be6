import { randomBytes } from 'node:crypto';
import { escapeMarkup } from '#text';
import { type Actor, isConnection } from '../game/actor.js';
import type { Engine } from '../game/engine.js';
import { hasPermission } from '../locks/ranks.js';
import { Refusal } from './refusal.js';

/** Logs the error that undid a turn, and tells whoever set it off. What they typed is not logged. */
export function apologise(engine: Engine, error: unknown, actor: Actor): void {
  // Straight to the connections: the hooks on the way to a character may be what failed.
  const connections = isConnection(actor) ? [actor] : actor.connections;
  const tell = (text: string): void => connections.forEach((connection) => connection.msg(text));
  if (error instanceof Refusal) return tell(error.message);

  const reference = randomBytes(3).toString('hex');
  const caller = String(isConnection(actor) ? actor.caller : actor);
  engine.log.error({ err: error, reference, caller }, 'A turn failed, and was undone.');
  tell(`|rSorry, something went wrong, so that did not happen.|n (Log reference ${reference}.)`);
  if (actor.isSuperuser || hasPermission(actor, 'Developer')) {
    const stack = (error as Partial<Error> | null)?.stack;
    tell(escapeMarkup(typeof stack === 'string' ? stack : String(error)));
  }
}
