// The entry point of the server process, which a launcher, a portal or an older server starts.
import { fileURLToPath } from 'node:url';
import { format } from 'node:util';
import { describeGameError, GameFolder, type Log, obey, SetupError } from '#protocol';
import { Server } from './server.js';

const folder = new GameFolder(process.cwd());
const server = new Server(folder, fileURLToPath(import.meta.url));
let log: Log | undefined;

// Game code is all turns, so a stray error cannot have left the world half changed.
function survive(err: unknown): void {
  if (log) log.error({ err }, 'Game code threw outside any turn. The game goes on.');
  else console.error(err);
}
process.on('uncaughtException', survive);
process.on('unhandledRejection', survive);

function describe(err: unknown): string {
  if (!(err instanceof SetupError)) log?.error({ err }, 'The server could not start.');
  return describeGameError(err, folder.root);
}

await obey('load', (order) => server.load(order), describe);

const gameLog = (log = server.engine.log);
for (const [method, level] of [
  ['log', 'info'],
  ['info', 'info'],
  ['warn', 'warn'],
  ['error', 'error'],
] as const) {
  console[method] = (...args: unknown[]): void => gameLog[level](format(...args));
}

await obey('serve', (order) => server.serve(order), describe);

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void server.stop());
await server.settleIn().catch((err: unknown) => gameLog.error({ err }, 'Housekeeping failed.'));
