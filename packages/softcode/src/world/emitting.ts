import type { DefaultObject, StyledText } from '#core';
import type { Frame } from '../evaluator/frame.js';
import { canLocate, findObject, findPlayer } from './locating.js';
import { controls, deny, passes } from './rights.js';

// A message costs far more than its characters, and an entry must not be able to flood anyone.
const WORK_PER_MESSAGE = 5000;

function chargeFor({ meter }: Frame, message: StyledText): void {
  meter.spend(WORK_PER_MESSAGE + 20 * message.plain.length);
}

/** The objects in `names`, which is one name or a list of them. */
export function recipients(frame: Frame, names: string): DefaultObject[] {
  const find = (name: string): DefaultObject | undefined =>
    findObject(frame, name) ?? findPlayer(frame, name);
  const whole = find(names);
  const found = whole ? [whole] : names.split(' ').flatMap((name) => find(name) ?? []);
  return found.length > 0 ? [...new Set(found)] : deny('No match.');
}

export function emitTo(frame: Frame, target: DefaultObject, message: StyledText): void {
  const { executor } = frame;
  if (target !== executor && !passes(executor, target, 'tell', true)) deny();
  chargeFor(frame, message);
  target.msg(message, { from: executor, type: 'emit' });
}

/** Shows a message in a place that the code, or whoever set it off, is in or controls. */
export function emitIn(
  frame: Frame,
  place: DefaultObject,
  message: StyledText,
  exclude: readonly DefaultObject[] = [],
): void {
  const { executor, enactor } = frame;
  const isPresent = executor.isInside(place) || enactor.location === place;
  if (!isPresent && !controls(executor, place)) deny();
  if (!passes(executor, place, 'tell', true)) deny();
  chargeFor(frame, message);
  const options = { from: executor, type: 'emit' };
  place.msgContents(message, { ...options, exclude });
  // Whoever carries a thing hears it.
  if (!exclude.includes(place)) place.msg(message, options);
}

export function emitHere(frame: Frame, message: StyledText): void {
  emitIn(frame, frame.executor.location ?? frame.executor, message);
}

/** Shows a message to all who are with the objects in `names`, but not to those. */
export function emitAround(frame: Frame, names: string, message: StyledText): void {
  const excluded = recipients(frame, names);
  if (!excluded.every((each) => canLocate(frame, each))) deny();
  for (const place of new Set(excluded.flatMap(({ location }) => location ?? []))) {
    emitIn(frame, place, message, excluded);
  }
}
