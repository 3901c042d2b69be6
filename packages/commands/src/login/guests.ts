import { type Connection, Refusal } from '#core';

/** Logs in to a fresh guest account, if the game has room for one. */
export function connectAsGuest(connection: Connection): void {
  const { accounts, config, typeclasses } = connection.game;
  if (config.accounts.guests === 0)
    throw new Refusal('This game has no guests. Use "create" to make an account.');
  for (let number = 1; number <= config.accounts.guests; number++) {
    const key = `Guest${number}`;
    if (accounts.named(key)) continue;
    const guest = accounts.create({ key, permissions: ['Guest'], typeclass: typeclasses.guest });
    const { permissions } = guest.createCharacter();
    permissions.clear();
    permissions.add('Guest');
    if (!connection.login(guest)) throw new Refusal('Guests cannot come in just now.');
    return;
  }
  throw new Refusal('All the guest places are taken. Please try again later.');
}
