// Code has its owner's rights and never more. They are looked up at each use, so a quell, a
// demotion or a change of owner applies at once, even to what is already in the queue.

import { type Actor, type DefaultObject, type Rank, RANKS, ranksAtLeast, Refusal } from '#core';
import { setupOf } from '../options.js';
import { hasFlag } from './flags.js';
import { accountOf, haveSameOwner, isPlayer, ownerOf } from './owners.js';

/** Softcode's expected no. A command shows its message, and a function gives it after `#-1`. */
export class Denial extends Refusal {
  get asResult(): string {
    return `#-1 ${this.message.replace(/\.$/, '').toUpperCase()}`;
  }
}

export function deny(message = 'Permission denied.'): never {
  throw new Denial(message);
}

/** Whether the owner of `object` has a permission just now. */
export function ownerHas(object: DefaultObject, permission: string): boolean {
  const account = accountOf(object);
  if (!account) return false;
  if (!account.isOwner && !account.permissions.check(permission)) return false;
  return (
    !account.isQuelled || permission === 'Player' || ownerOf(object).permissions.check(permission)
  );
}

/** A player's character has all of their rights. Anything else needs INHERIT for that. */
export function inherits(object: DefaultObject): boolean {
  return isPlayer(object) || hasFlag(object, 'INHERIT');
}

export function hasRank(object: DefaultObject, rank: Rank): boolean {
  const isStaffRank = RANKS.indexOf(rank) >= RANKS.indexOf('Admin');
  return ownerHas(object, rank) && (!isStaffRank || inherits(object));
}

/** False once its owner ranks too low to write softcode, so that a demotion stops what they wrote. */
export function mayRunCode(object: DefaultObject): boolean {
  return !accountOf(object) || ownerHas(object, setupOf(object.game).codeRank);
}

export function isWizard(object: DefaultObject): boolean {
  return hasRank(object, 'Admin');
}

/** Whether only Admins can have written the code on `object`. */
export function isStaffCode(object: DefaultObject): boolean {
  const account = accountOf(object);
  return !account || ranksAtLeast(account, 'Admin') || account.isOwner;
}

/** Whether the code on `holder` may run as `user`: its authors are staff, and rank no lower. */
export function mayLendCode(holder: DefaultObject, user: DefaultObject): boolean {
  if (haveSameOwner(holder, user)) return true;
  if (!isStaffCode(holder)) return false;
  const [author, borrower] = [accountOf(holder), accountOf(user)];
  if (!borrower || author?.isOwner) return true;
  // Quelling does not count here, since the code could leave more behind to run afterwards.
  if (author) return ranksAtLeast(author, borrower);
  // Any Admin can change what has no owner.
  return !borrower.isOwner && !ranksAtLeast(borrower, 'Developer');
}

/** Whether `object` itself has a permission that its owner lacks, or someone else is playing it. */
export function exceedsOwner(object: DefaultObject): boolean {
  if (object.account) return object.account !== accountOf(object);
  return object.permissions.all().some((each) => each !== 'Player' && !ownerHas(object, each));
}

/** Whom a lock is asked about when `executor` acts, if there is anyone safe to ask about. */
export function keyholder(executor: DefaultObject): Actor | undefined {
  const account = accountOf(executor);
  const owner = ownerOf(executor);
  const hasAllRights = inherits(executor) || !ownerHas(executor, 'Admin');
  if (account && hasAllRights) {
    if (owner.account === account) return owner;
    if (!account.isQuelled) return account;
  }
  return exceedsOwner(executor) ? undefined : executor;
}

/** Whether `executor` passes a lock. `fallback` is the answer if there is no such lock. */
export function passes(
  executor: DefaultObject,
  target: DefaultObject,
  type: string,
  fallback = false,
): boolean {
  const actor = keyholder(executor);
  return actor !== undefined && target.access(actor, type, { default: fallback });
}

/** Whether `executor` may change `target`, and so make it act. */
export function controls(executor: DefaultObject, target: DefaultObject): boolean {
  if (executor === target) return true;
  const account = accountOf(executor);
  if (!account) return false;
  if (haveSameOwner(executor, target)) {
    if (inherits(target) && !inherits(executor)) return false;
    const owners: Actor[] = [ownerOf(executor), ...(account.isQuelled ? [] : [account])];
    return owners.some((each) => target.access(each, 'control') && target.access(each, 'edit'));
  }
  const actor = keyholder(executor);
  if (!actor || !isWizard(executor) || !ranksAtLeast(actor, accountOf(target) ?? target)) {
    return false;
  }
  return (
    ranksAtLeast(actor, target) && target.access(actor, 'control') && target.access(actor, 'edit')
  );
}

export function requireControl(executor: DefaultObject, target: DefaultObject): DefaultObject {
  return controls(executor, target) ? target : deny();
}

export function canExamine(executor: DefaultObject, target: DefaultObject): boolean {
  return (
    haveSameOwner(executor, target) ||
    hasFlag(target, 'VISUAL') ||
    passes(executor, target, 'examine')
  );
}

export function canSee(executor: DefaultObject, target: DefaultObject): boolean {
  return executor === target || passes(executor, target, 'view', true);
}
