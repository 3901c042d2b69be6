// Softcode's parent is not `obj.parent`, which passes on every attribute: a player could then
// take the `strength` of anything that they own.

import type { DefaultObject, Game } from '#core';
import { hasFlag, hasForeignCode, stampCode } from './flags.js';
import { controls, deny, mayLendCode, requireControl } from './rights.js';
import { Slot } from './storage.js';

const MOST_ANCESTORS = 10;
const parent = new Slot<DefaultObject>('parent');

/** A parent's code runs with the child's rights, so its author must be someone the child trusts. */
function trusts(child: DefaultObject, ancestor: DefaultObject): boolean {
  return !hasForeignCode(ancestor) && mayLendCode(ancestor, child);
}

/** Every object that has been given a parent. */
export function allChildren(game: Game): DefaultObject[] {
  return parent.holders(game);
}

export function parentOf(object: DefaultObject): DefaultObject | undefined {
  return lineage(object)[1];
}

/** The object and then its ancestors, nearest first. */
export function lineage(object: DefaultObject): DefaultObject[] {
  const line = [object];
  let next = parent.get(object);
  while (next && line.length <= MOST_ANCESTORS && trusts(object, next)) {
    line.push(next);
    next = parent.get(next);
  }
  return line;
}

export function setParent(
  executor: DefaultObject,
  child: DefaultObject,
  wanted: DefaultObject | undefined,
): void {
  requireControl(executor, child);
  if (wanted) {
    if (!controls(executor, wanted) && !hasFlag(wanted, 'PARENT_OK')) deny();
    if (!trusts(child, wanted))
      deny('A parent must have the same owner, or belong to an Admin who ranks no lower.');
    if (lineage(wanted).includes(child)) deny('Nothing can be its own ancestor.');
  }
  stampCode(child);
  parent.set(child, wanted);
}
