// Logging in and out, and taking and leaving a character, with the hooks of each in order.
import type { DefaultAccount } from '../accounts/default-account.js';
import { recordOf } from '../entities/entity.js';
import type { Engine } from '../game/engine.js';
import type { DefaultObject } from '../objects/default-object.js';
import { Refusal } from '../turns/refusal.js';
import { type Connection, sessionOf } from './connection.js';

export function logIn(engine: Engine, connection: Connection, account: DefaultAccount): boolean {
  if (!connection.isOpen || account.isDeleted || !account.atPreLogin(connection)) return false;
  logOut(engine, connection);
  sessionOf(connection).set('loggedIn', account);
  const isFirst = account.lastLogin === null;
  recordOf(account).set('lastLogin', engine.clock.now());
  if (isFirst) account.atFirstLogin(connection);
  account.atPostLogin(connection);
  for (const set of account.cmdset.all()) set.atConnect(connection);
  engine.plugins.emit('login', { account, connection });
  const entry = { account: String(account), address: connection.address };
  engine.turns.afterCommit(() => engine.log.info(entry, 'Logged in.'));
  return true;
}

export function logOut(engine: Engine, connection: Connection): void {
  const { account } = connection;
  if (!account) return;
  account.atDisconnect(connection);
  unpuppet(connection);
  sessionOf(connection).set('loggedIn', null);
  account.atPostDisconnect();
  engine.plugins.emit('logout', { account, connection });
}

export function puppet(connection: Connection, obj: DefaultObject): void {
  const { account } = connection;
  if (!account) throw new Refusal('You must log in first.');
  if (connection.puppet === obj) return;
  const name = obj.getDisplayName(account);
  if (!obj.access(account, 'puppet')) throw new Refusal(`You may not play ${name}.`);
  if (obj.account && obj.account !== account) throw new Refusal(`Someone else is playing ${name}.`);

  unpuppet(connection);
  recordOf(account).link('lastPuppet', obj);
  if (obj.account) {
    // The character is in the world already, so only this connection has anything to be told.
    sessionOf(connection).set('playing', obj);
    connection.msg(`You are now |c${name}|n.`);
    if (obj.location) connection.msg(obj.atLook(obj.location));
  } else {
    obj.atPrePuppet(account);
    recordOf(obj).link('account', account);
    sessionOf(connection).set('playing', obj);
    obj.atPostPuppet();
  }
  for (const set of obj.cmdset.all()) set.atConnect(connection);
}

export function unpuppet(connection: Connection): void {
  const obj = connection.puppet;
  if (!obj) return;
  const isLast = obj.connections.length === 1;
  if (isLast) obj.atPreUnpuppet();
  sessionOf(connection).set('playing', null);
  if (isLast) release(obj);
}

/** Ends the playing of an object that no connection holds any longer. */
export function release(obj: DefaultObject): void {
  const { account } = obj;
  recordOf(obj).link('account', null);
  if (account) obj.atPostUnpuppet(account);
}
