import { setTimeout } from 'node:timers/promises';
import { SetupError } from '#protocol';
import type { Bot } from './bot.js';
import type { Role } from './cast.js';

/** A line to type, and the text that shows that it has been answered. Both may name parts of a role. */
export interface Step {
  readonly line: string;
  /** With a `^` before it, it must begin a line. */
  readonly reply: string;
}

export interface Player {
  readonly bot: Bot;
  readonly role: Role;
}

export interface Workload {
  readonly steps: readonly Step[];
  readonly seconds: number;
  readonly warmUpSeconds: number;
  /** From the start of one command to the start of the next. With none, each follows at once. */
  readonly thinkSeconds: number;
}

export interface Figures {
  readonly players: number;
  readonly commandsPerSecond: number;
  readonly p50ms: number;
  readonly p99ms: number;
}

/** Four of the six change the world. A room's name is also in the notices of who comes and goes. */
export const USUAL_STEPS: readonly Step[] = [
  'look => ^{west}',
  'say hello-{name} => hello-{name}',
  'drop {item} => {item}',
  'get {item} => {item}',
  'east => ^{east}',
  'west => ^{west}',
].map(parseStep);

// The bots' sockets keep the process alive while there is a game to play.
const sleep = (ms: number): Promise<void> => setTimeout(ms, undefined, { ref: false });

export function parseStep(text: string): Step {
  const [, line, reply] = /^\s*(\S.*?)\s*=>\s*(\S.*?)\s*$/.exec(text) ?? [];
  if (line && reply) return { line, reply };
  throw new SetupError(`"${text}" is not a step. Write LINE => REPLY, as in "score => Level".`);
}

/** Each player goes round the steps, and waits for every reply. */
export async function play(
  players: readonly Player[],
  workload: Workload,
  signal?: AbortSignal,
): Promise<Figures> {
  const { steps, seconds, warmUpSeconds, thinkSeconds } = workload;
  const began = performance.now();
  const start = began + warmUpSeconds * 1000;
  const end = start + seconds * 1000;
  const waits: number[] = [];
  let answers = 0;
  const playing = Promise.all(
    players.map(async ({ bot, role }) => {
      const round = steps.map((step) => stepFor(role, step));
      let due = began + Math.random() * thinkSeconds * 1000;
      // Whole rounds, without the thinking once time is up, so that everyone ends where they began.
      while (performance.now() < end) {
        for (const { line, wanted } of round) {
          const rest = Math.min(due, end + 1000) - performance.now();
          if (rest > 0) await sleep(rest);
          // Not from when it is sent, or bots that were once held up together would stay together.
          due += thinkSeconds * 1000;
          const sent = performance.now();
          await bot.ask(line, wanted);
          const answered = performance.now();
          if (answered >= start && answered < end) answers++;
          // By when it was sent, so that a stall at the very end counts too.
          if (sent >= start && sent < end) waits.push(answered - sent);
        }
      }
    }),
  );
  await new Promise((resolve, reject) => {
    const interrupt = (): void => reject(new SetupError('Interrupted.'));
    if (signal?.aborted) interrupt();
    signal?.addEventListener('abort', interrupt);
    playing.then(resolve, reject);
  });
  if (waits.length === 0) throw new SetupError(`No command was answered within ${seconds} s.`);
  return {
    players: players.length,
    commandsPerSecond: Math.round(answers / seconds),
    p50ms: percentile(waits, 0.5),
    p99ms: percentile(waits, 0.99),
  };
}

/** To two decimal places. */
export function percentile(values: readonly number[], share: number): number {
  const value = Float64Array.from(values).sort()[Math.floor(values.length * share)] ?? NaN;
  return Math.round(value * 100) / 100;
}

function stepFor(role: Role, { line, reply }: Step): { line: string; wanted: RegExp } {
  const fill = (text: string): string =>
    text.replace(/\{(name|item|west|east)\}/g, (_, part: keyof Role) => role[part]);
  const pattern = fill(reply).replace(/[\\$.*+?()[\]{}|]|(?<!^)\^/g, '\\$&');
  return { line: fill(line), wanted: new RegExp(pattern, 'm') };
}
