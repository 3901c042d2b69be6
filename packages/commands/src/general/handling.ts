// What get, drop and give share: each moves a stack of things, all or none, and tells the room.
import { closeMarkup, countThings, type DefaultObject, listOf, Refusal } from '#core';

/** Refuses unless `handler` passes a lock on `thing`, in the words of its `<type>_err_msg` if set. */
export function checkHandling(
  thing: DefaultObject,
  handler: DefaultObject,
  type: 'get' | 'drop' | 'give',
): void {
  if (thing.access(handler, type)) return;
  const own = thing.db[`${type}_err_msg`];
  throw new Refusal(typeof own === 'string' ? closeMarkup(own) : `You cannot ${type} that.`);
}

export function moveAll(
  things: readonly DefaultObject[],
  to: DefaultObject,
  moveType: string,
): void {
  for (const thing of things) {
    if (!thing.moveTo(to, { quiet: true, moveType }))
      throw new Refusal(`You cannot ${moveType} that.`);
  }
}

/** For a message's mapping: the things as each hearer would count them. */
export function seenAs(things: readonly DefaultObject[]): (hearer: DefaultObject) => string {
  return (hearer) =>
    listOf(
      countThings(
        things.filter((thing) => hearer.canSee(thing)),
        hearer,
      ),
    ) || 'something';
}
