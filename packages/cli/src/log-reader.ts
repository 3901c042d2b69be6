import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { DateTime } from 'luxon';
import { type App, codeOf, type GameFolder } from '#protocol';
import { stripControls } from '#text';

export interface LogLine {
  readonly time: number;
  readonly raw: string;
  readonly text: string;
  readonly isWarning: boolean;
}

const LEVELS: Readonly<Record<number, string>> = {
  20: 'debug',
  30: 'info',
  40: 'warn',
  50: 'error',
};

/** Reads one log as it grows, and follows it to its new file when it is rotated. */
export class LogReader {
  readonly #file: string;
  #open: { fd: number; inode: number; position: number } | null = null;
  readonly #decoder = new StringDecoder('utf8');
  #partial = '';
  #time = 0;

  constructor(
    folder: GameFolder,
    private readonly app: App,
    withLastRotated = false,
  ) {
    this.#file = folder.logFile(app);
    if (withLastRotated) this.#open = open(`${this.#file}.1`);
  }

  /** The whole lines written since the last call. */
  read(): LogLine[] {
    const current = open(this.#file);
    let text = this.#readRest();
    if (current?.inode === this.#open?.inode) {
      if (current) closeSync(current.fd);
    } else {
      if (this.#open) closeSync(this.#open.fd);
      this.#open = current;
      text += this.#readRest();
    }
    const lines = (this.#partial + text).split('\n');
    this.#partial = lines.pop() ?? '';
    return lines.map((raw) => this.#parse(raw));
  }

  #readRest(): string {
    if (!this.#open) return '';
    const { fd, position } = this.#open;
    const bytes = Buffer.alloc(Math.max(0, fstatSync(fd).size - position));
    this.#open.position += readSync(fd, bytes, 0, bytes.length, position);
    return this.#decoder.write(bytes);
  }

  #parse(raw: string): LogLine {
    let text = raw;
    let isWarning = false;
    try {
      const { time, level, msg, err, app: _app, pid: _pid, ...fields } = JSON.parse(raw) as Entry;
      if (typeof time !== 'number') throw new TypeError('Not a log entry.');
      this.#time = time;
      isWarning = ['warn', 'error'].includes(LEVELS[level] ?? '');
      const when = DateTime.fromMillis(time).toFormat('yyyy-MM-dd HH:mm:ss');
      const details = Object.entries(fields).map(
        ([key, value]) => ` ${key}=${JSON.stringify(value)}`,
      );
      const cause = err === undefined ? '' : `\n${err?.stack ?? JSON.stringify(err)}`;
      text = `${when} ${this.app} ${(LEVELS[level] ?? '').padEnd(5)} ${msg}${details.join('')}${cause}`;
    } catch {
      // Not the logger's: something wrote straight to the process's output. It is shown as it is.
    }
    // Indented, so that text from a player cannot pass for an entry of its own.
    return {
      time: this.#time,
      raw,
      isWarning,
      text: text.split('\n').map(stripControls).join('\n    '),
    };
  }
}

interface Entry extends Record<string, unknown> {
  level: number;
  msg: string;
  err?: { stack?: string } | null;
}

/** What several logs have gained, in order of time. */
export function readAll(readers: readonly LogReader[]): LogLine[] {
  return readers.flatMap((reader) => reader.read()).sort((a, b) => a.time - b.time);
}

function open(file: string): { fd: number; inode: number; position: number } | null {
  try {
    const fd = openSync(file, 'r');
    return { fd, inode: fstatSync(fd).ino, position: 0 };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  }
}
