import { DefaultObject, LockError } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { readCases } from './read-cases.js';

const game = await testGame();

function accessorFor({ perms, accountPerms, quelled, superuser, attrs, tags, holds }, line) {
  let who = game.objects.create(DefaultObject, { key: 'Who' });
  if (accountPerms) {
    const { account, character } = game.player(superuser ? 'admin' : `Player${line}`);
    account.permissions.clear();
    account.permissions.add(...accountPerms);
    account.isQuelled = quelled;
    who = character;
  }
  // The owner's character is the same one in each case that needs it.
  for (const handler of [who.permissions, who.attributes, who.tags]) handler.clear();
  for (const held of who.contents) held.delete();

  who.permissions.add(...perms);
  Object.assign(who.db, attrs);
  for (const [key, category] of tags) who.tags.add(key, category ?? undefined);
  for (const key of holds) game.objects.create(DefaultObject, { key, location: who });
  return who;
}

// The cases are about the lock string alone, so the target has no locks from its class.
class Bare extends DefaultObject {
  static defaultLocks = null;
}

function decide(lock, access, who) {
  const target = game.objects.create(Bare, { key: 'Target' });
  try {
    target.locks.add(lock);
  } catch (error) {
    if (error instanceof LockError) return 'invalid';
    throw error;
  }
  return target.access(who, access);
}

test.each(readCases('locks'))('line $at: $lock', ({ lock, access, who, want, at }) => {
  expect(decide(lock, access, accessorFor(who, at))).toBe(want);
});
