import { setTimeout as sleep } from 'node:timers/promises';
import { type App, type GameFolder, isAlive } from './game-folder.js';
import { NoAnswerError } from './handshake.js';
import { request } from './requests.js';

// Longer than a server allows itself, so this runs out only if a stop hook is in a loop.
const STOP_MS = 30_000;

/** Stops a process and waits until it has gone. One that is stuck is killed, which loses nothing. */
export async function stopApp(
  folder: GameFolder,
  app: App,
): Promise<'stopped' | 'killed' | 'absent'> {
  let outcome: 'stopped' | 'killed' | 'absent' = 'absent';
  // A server that was reloading leaves a successor behind.
  for (let address; (address = folder.address(app));) {
    try {
      // An address that leads nowhere is a dead process's, whose id has been used again.
      if ((await request(address, 'stop', { timeoutMs: STOP_MS })) === undefined) break;
      outcome = 'stopped';
    } catch (error) {
      if (!(error instanceof NoAnswerError) && folder.address(app)?.pid === address.pid)
        throw error;
      outcome = error instanceof NoAnswerError ? 'killed' : 'stopped';
    }
    await endProcess(address.pid, outcome === 'killed' ? 0 : 5_000);
  }
  return outcome;
}

/** Waits for a process to end, and kills it once `patienceMs` have passed. */
export async function endProcess(pid: number, patienceMs: number): Promise<void> {
  for (const deadline = Date.now() + patienceMs; isAlive(pid); await sleep(10)) {
    try {
      if (Date.now() >= deadline) process.kill(pid, 'SIGKILL');
    } catch {
      // It ended by itself just then.
    }
  }
}
