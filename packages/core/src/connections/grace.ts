// A dropped link is not a goodbye. The character stays where it is for `accounts.graceSeconds`, and
// logging in again within that time picks it up as if nothing had happened.
import { recordOf } from '../entities/entity.js';
import type { Engine } from '../game/engine.js';
import type { DefaultObject } from '../objects/default-object.js';

/** Within a turn: its last connection has just gone. */
export function beginGrace(obj: DefaultObject): void {
  const record = recordOf(obj);
  const { ledger, config } = record.engine;
  record.set('graceUntil', ledger.runtime + config.accounts.graceSeconds * 1000);
  awaitEnd(obj);
  obj.atLinkLost();
}

/** Within a turn: a connection has taken it again. */
export function endGrace(obj: DefaultObject): void {
  if (recordOf(obj).fields.graceUntil === undefined) return;
  recordOf(obj).set('graceUntil', undefined);
  obj.atLinkRestored();
}

/** Within a turn: ends the playing of an object that no connection holds any longer. */
export function release(obj: DefaultObject): void {
  const { account } = obj;
  forget(obj);
  if (!account) return;
  // Before the hook, which takes a character out of its room.
  recordOf(obj).engine.plugins.emit('unpuppet', { object: obj, account });
  obj.atPostUnpuppet(account);
}

/** Deals with what is being played by no connection: as a server starts, and as one stops. */
export function releaseAbandoned(engine: Engine, keepsGrace: boolean): void {
  const { byAccount } = engine.world.indexes;
  const played = byAccount.keys().flatMap((id) => byAccount.get(id) as DefaultObject[]);
  for (const obj of played.filter((each) => each.connections.length === 0)) {
    if (keepsGrace && recordOf(obj).fields.graceUntil !== undefined)
      engine.turns.enqueue(() => awaitEnd(obj));
    else expel(obj);
  }
}

function awaitEnd(obj: DefaultObject): void {
  const { engine, fields } = recordOf(obj);
  const { graceUntil = 0 } = fields;
  obj.delay(Math.max(0, graceUntil - engine.ledger.runtime) / 1000, function endOfGrace() {
    if (fields.graceUntil === graceUntil) expel(obj);
  });
}

/** In a turn of its own. No failing hook can leave the object marked as being played. */
export function expel(obj: DefaultObject): void {
  const { turns, log } = recordOf(obj).engine;
  turns.enqueue(
    () => {
      if (obj.isDeleted || obj.connections.length > 0) return;
      obj.atPreUnpuppet();
      release(obj);
    },
    (err) => {
      log.error({ err }, `A hook failed while ${String(obj)} was leaving the game.`);
      forget(obj);
    },
  );
}

function forget(obj: DefaultObject): void {
  recordOf(obj).link('account', null);
  recordOf(obj).set('graceUntil', undefined);
}
