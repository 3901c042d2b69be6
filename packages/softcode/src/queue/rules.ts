// Setting off code by a pattern: a $-command that fits a typed line, or a ^-pattern that fits a message.
import type { DefaultObject, Game, StyledText } from '#core';
import type { Frame } from '../evaluator/frame.js';
import { captureWildcard } from '../evaluator/matching.js';
import type { Meter } from '../evaluator/meter.js';
import { EMPTY } from '../evaluator/values.js';
import { compileRegex, RegexError } from '../patterns/regex.js';
import { type Attribute, attributesStarting, findAttribute } from '../world/attributes.js';
import { hasFlag } from '../world/flags.js';
import { globalObjects } from '../world/master-room.js';
import { isPlayer, ownerId } from '../world/owners.js';
import { passes } from '../world/rights.js';
import { codeIn, isCode, offer, react, RULE } from './triggers.js';

/** Queues every $-command near `typist` that fits the line, and gives whether there was one. */
export function matchCommands(typist: DefaultObject, line: StyledText, isRelayed = false): boolean {
  const { location, contents, game } = typist;
  const nearby = [typist, ...contents, ...(location ? [location, ...location.contents] : [])];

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
  return matchAmong(nearby) || matchAmong(globalObjects(game));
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
    meter.spend(50 * pattern.length);
    const regex = compileRegex(pattern, { caseSensitive });
    meter.spend(regex.size * text.plain.length);
    return regex
      .match(text.plain)
      ?.map((group) => (group ? text.slice(group.start, group.end) : EMPTY));
  } catch (error) {
    if (error instanceof RegexError) return undefined;
    throw error;
  }
};
