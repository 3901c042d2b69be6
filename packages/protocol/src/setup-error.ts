/**
 * A problem that the person running the game can put right, such as a port in use or a wrong
 * setting. Its message says all that they need, so it is shown without a stack.
 */
export class SetupError extends Error {
  override name = 'SetupError';
}

/** The database is down or in use. That may pass, and is no fault of the game's code. */
export class UnavailableError extends SetupError {}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) {
    return error.errors.map(messageOf).join('; ');
  }
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or database error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode ? String(error.code) : undefined;
}
