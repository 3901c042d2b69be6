import type { Log } from '#core';

export interface LogEntry {
  readonly level: keyof Log;
  readonly message: string;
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
