// An update has only so many steps for all programs together. Each ship is owed an equal share, and
// one that uses more runs up a debt. Those with the least debt go first, so when the steps run out it
// is the greedy who wait, and a modest program runs every second whatever its neighbours do.
import type { DefaultObject } from '#core';

export const UPDATE_STEPS = 500_000;

interface Account {
  debt: number;
  lastCost: number;
}

// Not stored: it would make idle ships worth saving, and a reload may as well forgive all.
const accounts = new WeakMap<DefaultObject, Account>();

/** Calls `run`, which gives the steps that it used, for as many ships as the budget allows. */
export function shareSteps<Ship extends DefaultObject>(
  ships: readonly Ship[],
  run: (ship: Ship) => number,
): void {
  const share = UPDATE_STEPS / ships.length;
  const queue = ships.map((ship) => {
    const account = accountOf(ship);
    account.debt = Math.max(0, account.debt - share);
    return { ship, account };
  });
  queue.sort((a, b) => a.account.debt - b.account.debt || a.account.lastCost - b.account.lastCost);

  let left = UPDATE_STEPS;
  for (const { ship, account } of queue) {
    if (left <= 0) return;
    account.lastCost = run(ship);
    account.debt += account.lastCost;
    left -= account.lastCost;
  }
}

function accountOf(ship: DefaultObject): Account {
  const account = accounts.get(ship) ?? { debt: 0, lastCost: 0 };
  accounts.set(ship, account);
  return account;
}
