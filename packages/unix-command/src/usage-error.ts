// Reading a line stops at its first fault by throwing a UsageError. That never leaves the package:
// the parser adds the usage line, and fails the command with both.
import { escapeMarkup, suggest } from '#core';

const MAX_ECHOED = 60;

/** Its message is markup. */
export class UsageError extends Error {}

/** Ends the parse. `cause` is plain text, so it may hold anything that the player typed. */
export function refuse(cause: string): never {
  throw new UsageError(escapeMarkup(cause));
}

/** A word as a message shows it. */
export function quoted(word: string): string {
  return `"${word.length > MAX_ECHOED ? `${word.slice(0, MAX_ECHOED).toWellFormed()}...` : word}"`;
}

/** A sentence to follow a cause, with its leading space, or nothing if no name is close. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const [best] = suggest(typed, names, 1);
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}
