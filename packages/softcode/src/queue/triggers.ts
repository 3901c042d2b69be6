// What sets an object's code off: a $-command, something that it hears, or a named attribute.

import type { DefaultObject, Game, StyledText } from '#core';
import { type Frame, inCall } from '../evaluator/frame.js';
import { captureWildcard } from '../evaluator/matching.js';
import { LimitError, type Meter } from '../evaluator/meter.js';
import { EMPTY } from '../evaluator/values.js';
import { compileRegex, RegexError } from '../patterns/regex.js';
import { type Attribute, attributesStarting, findAttribute, mayRead } from '../world/attributes.js';
import { hasFlag } from '../world/flags.js';
import { requireObject, splitPath } from '../world/locating.js';
import { isPlayer, ownerId } from '../world/owners.js';
import { deny, isStaffCode, passes, requireControl } from '../world/rights.js';
import { Slot } from '../world/storage.js';
import { startFrame } from '../world/user-code.js';
import { Queue } from './queue.js';
import { enqueue, report } from './scheduler.js';

export const masterRoom = new Slot<DefaultObject>('master room');

/** `$pattern:action` or `^pattern:action`. A colon in the pattern is written `\:`. */
const RULE = /^[$^]((?:[^\\:]|\\.)*):(.*)$/s;

const isCode = ({ flags }: Attribute): boolean => !flags.includes('DATA');

function codeIn(object: DefaultObject, attribute: string): string {
  const found = findAttribute(object, attribute);
  return found && isCode(found) ? found.value.plain : '';
}

/** Runs `object/attribute` as that object. */
export function trigger(frame: Frame, path: string, args: readonly StyledText[]): void {
  const { executor } = frame;
  const [name, attribute = deny('No such attribute.')] = splitPath(path);
  const object = requireControl(executor, requireObject(frame, name));
  const found = findAttribute(object, attribute);
  if (!found || !isCode(found) || !mayRead(executor, object, found)) return;
  const code = RULE.exec(found.value.plain)?.[2] ?? found.value.plain;
  enqueue(code, { ...inCall(frame, object, args), enactor: executor, loops: [] });
}

/** Runs an attribute such as STARTUP, if the object has it. */
export function fire(object: DefaultObject, attribute: string, enactor: DefaultObject): void {
  const code = codeIn(object, attribute);
  if (code) react(object, enactor, (frame) => offer(code, frame));
}

/** Queues every $-command near `typist` that fits the line, and gives whether there was one. */
export function matchCommands(typist: DefaultObject, line: StyledText, isRelayed = false): boolean {
  const { location, contents, game } = typist;
  const master = masterRoom.get(game);
  const nearby = [typist, ...contents, ...(location ? [location, ...location.contents] : [])];
  const global = master ? [master, ...master.contents].filter(isStaffCode) : [];

  const matchAmong = (objects: DefaultObject[]): boolean => {
    let hasMatched = false;
    for (const object of new Set(objects)) {
      if (hasFlag(object, 'NO_COMMAND') || hasFlag(object, 'HALT')) continue;
      reactToLine(object, typist, (frame) => {
        const rules = rulesOf(object, '$', frame.meter);
        if (rules.length === 0) return;
        if (object !== typist && !object.access(typist, 'call')) return;
        if (!passes(typist, object, 'use', true)) return;
        const hasForeignInput = isRelayed || frame.hasForeignInput === true;
        if (matchRules(rules, line, { ...frame, hasForeignInput })) hasMatched = true;
      });
    }
    return hasMatched;
  };
  return matchAmong(nearby) || matchAmong(global);
}

/** Lets an object answer a message, with its ^-patterns and its LISTEN and AHEAR. */
export function hear(listener: DefaultObject, speaker: DefaultObject, message: StyledText): void {
  if (hasFlag(listener, 'HALT')) return;
  reactToLine(listener, speaker, (started) => {
    // Even the owner's own things may be repeating what someone else said.
    const frame = {
      ...started,
      hasForeignInput: !isPlayer(speaker) || started.hasForeignInput === true,
    };
    if (hasFlag(listener, 'MONITOR'))
      matchRules(rulesOf(listener, '^', frame.meter), message, frame);
    const pattern = findAttribute(listener, 'LISTEN')?.value.plain;
    const args = pattern && captureWildcard(frame.meter, pattern, message);
    if (args) offer(codeIn(listener, 'AHEAR'), { ...frame, args });
  });
}

/** An object's limits are its owner's trouble: they must not undo what someone else did near it. */
function react(object: DefaultObject, enactor: DefaultObject, work: (frame: Frame) => void): void {
  try {
    work(startFrame(object, enactor));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    report(object, error);
  }
}

/** By owner, what matching has used in this turn. Null once it has used too much. */
const matchMeters = new WeakMap<Game, Map<number, Meter | null>>();

/** All of an owner's objects share one meter, so that more of them cannot cost a speaker more. */
function reactToLine(
  object: DefaultObject,
  enactor: DefaultObject,
  work: (frame: Frame) => void,
): void {
  const { game } = object;
  const meters = matchMeters.get(game) ?? new Map<number, Meter | null>();
  if (!matchMeters.has(game)) {
    matchMeters.set(game, meters);
    // A turn is synchronous, so it is over by then, whether it was kept or undone.
    queueMicrotask(() => matchMeters.delete(game));
  }
  const owner = ownerId(object);
  if (meters.get(owner) === null) return;
  react(object, enactor, (frame) => {
    const meter = meters.get(owner) ?? frame.meter;
    meters.set(owner, meter);
    try {
      meter.resume(() => work({ ...frame, meter }));
    } finally {
      if (meter.isSpent) meters.set(owner, null);
    }
  });
}

/** Others can fill only half of an owner's queue, so they cannot make its code look runaway. */
function offer(code: string, frame: Frame): void {
  const { game, executor, meter } = frame;
  if (new Queue(game).sizeOf(ownerId(executor)) >= meter.limits.queue / 2) {
    throw new LimitError('QUEUE');
  }
  enqueue(code, frame);
}

function rulesOf(object: DefaultObject, mark: '$' | '^', meter: Meter): Attribute[] {
  return attributesStarting(object, mark, meter)
    .filter(isCode)
    .filter(({ name, flags }) => name !== 'DESC' && !flags.includes('NO_COMMAND'));
}

function matchRules(rules: readonly Attribute[], text: StyledText, frame: Frame): boolean {
  let hasMatched = false;
  for (const { value, flags } of rules) {
    const [, pattern, action = ''] = RULE.exec(value.plain) ?? [];
    if (pattern === undefined) continue;
    const capture = flags.includes('REGEXP') ? captureRegex : captureWildcard;
    const args = capture(frame.meter, pattern.replaceAll('\\:', ':'), text, flags.includes('CASE'));
    if (args) offer(action, { ...frame, args });
    hasMatched ||= args !== undefined;
  }
  return hasMatched;
}

const captureRegex: typeof captureWildcard = (meter, pattern, text, caseSensitive = false) => {
  try {
    meter.charge(50 * pattern.length);
    const regex = compileRegex(pattern, { caseSensitive });
    meter.charge(regex.size * text.plain.length);
    return regex
      .match(text.plain)
      ?.map((group) => (group ? text.slice(group.start, group.end) : EMPTY));
  } catch (error) {
    if (error instanceof RegexError) return undefined;
    throw error;
  }
};
