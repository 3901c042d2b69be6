// Logs are JSON lines, written before the call returns so that a crash cannot lose its own cause.
import { appendFileSync, existsSync, renameSync, statSync } from 'node:fs';
import { pino } from 'pino';
import type { Config } from './config.js';
import type { App, GameFolder } from './game-folder.js';

/** Takes a message, or fields and then a message. An error goes in the field `err`. */
export interface LogMethod {
  /** Writes an entry. */
  (message: string): void;
  /** Writes an entry whose fields can be searched for in `mudlark logs --json`. */
  (fields: object, message: string): void;
}

/**
 * The game's log, which `mudlark logs` shows.
 *
 * @example
 * ```ts
 * game.log.info({ room: room.id }, 'Flooded.');
 * ```
 */
export interface Log {
  /** Written only while `logs.level` is `debug`. */
  debug: LogMethod;
  /** For what happens in the ordinary course of things. */
  info: LogMethod;
  /** For what the owner should look into. */
  warn: LogMethod;
  /** For what has failed. */
  error: LogMethod;
}

export function openLog(folder: GameFolder, app: App, settings: Config['logs']): Log {
  const file = folder.logFile(app);
  const write = (line: string): void => {
    try {
      // By name each time: during a reload two servers share the file, and either may rotate it.
      const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
      if (size >= settings.megabytes * 1024 * 1024) rotate(file, settings.keep);
      appendFileSync(file, line, { mode: 0o600 });
    } catch {
      // A full disk must pause the game, not crash it, and there is nowhere left to say so.
    }
  };
  return pino({ level: settings.level, base: { app, pid: process.pid } }, { write });
}

function rotate(file: string, keep: number): void {
  for (let age = keep; age >= 1; age--) {
    const newer = age === 1 ? file : `${file}.${age - 1}`;
    if (existsSync(newer)) renameSync(newer, `${file}.${age}`);
  }
}
