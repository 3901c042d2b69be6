import type { Log } from '#core';

/** One entry of `game.logs`. */
export interface LogEntry {
  /** `debug`, `info`, `warn` or `error`. */
  readonly level: keyof Log;
  /** What was logged, in words. */
  readonly message: string;
  /** What was logged with it. An error is under `err`. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** A log that keeps its entries in `entries`. */
export function recordingLog(entries: LogEntry[]): Log {
  const method =
    (level: keyof Log) =>
    (first: string | object, second = ''): void => {
      const [fields, message] = typeof first === 'string' ? [{}, first] : [first, second];
      entries.push({ level, message, fields: { ...fields } });
    };
  return {
    debug: method('debug'),
    info: method('info'),
    warn: method('warn'),
    error: method('error'),
  };
}
