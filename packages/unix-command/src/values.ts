// A word becomes a value in two steps: the argument's type converts it, and then its choices, if it
// has any, must include the result.
import { type Actor, type Command, DefaultObject, Refusal } from '#core';
import type { Argument } from './argument.js';
import { didYouMean, quoted, refuse, UsageError } from './usage-error.js';
import { VALUE_TYPES } from './value-types.js';

export function valueOf(argument: Argument, text: string, command: Command<Actor>): unknown {
  const value = convert(argument, text, command);
  return isAllowed(argument, value) ? value : refuseChoice(argument, text);
}

export function refuseChoice({ label, choices = [] }: Argument, text: string): never {
  const advice = didYouMean(text, choices.map(String));
  return refuse(`${label} must be one of ${choices.join(', ')}, not ${quoted(text)}.${advice}`);
}

export function convert(argument: Argument, text: string, command: Command<Actor>): unknown {
  const { type = 'string', label } = argument;
  if (typeof type === 'function') return callType(type, label, text);
  if (type === 'object') return findObject(argument, text, command);
  const { read, wanted } = VALUE_TYPES[type];
  return read(text) ?? refuse(`${label} must be ${wanted}, not ${quoted(text)}.`);
}

/** Whether `text` might do, as far as can be told without running any of the game's code. */
export function couldAccept(argument: Argument, text: string): boolean {
  const { type = 'string' } = argument;
  if (typeof type === 'function' || type === 'object') return true;
  const value = VALUE_TYPES[type].read(text);
  return value !== undefined && isAllowed(argument, value);
}

function isAllowed({ choices }: Argument, value: unknown): boolean {
  return choices?.some((choice) => choice === value) ?? true;
}

function callType(type: (text: string) => unknown, label: string, text: string): unknown {
  try {
    return type(text);
  } catch (error) {
    if (error instanceof Refusal) throw new UsageError(error.message);
    // Any other message may quote the word, and was not written as markup.
    const reason = error instanceof Error ? error.message : String(error);
    return refuse(`${label} cannot be ${quoted(text)}: ${reason}`);
  }
}

function findObject(argument: Argument, text: string, command: Command<Actor>): DefaultObject {
  if (!hasBody(command)) refuse(`You must be playing a character to look for ${quoted(text)}.`);
  try {
    return command.find(text, argument.search);
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(error.message) : error;
  }
}

function hasBody(command: Command<Actor>): command is Command {
  return command.caller instanceof DefaultObject;
}
