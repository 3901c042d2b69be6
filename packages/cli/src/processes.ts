// Starting, stopping and asking after a game's two processes.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type App,
  ChildApp,
  type Config,
  type GameFolder,
  NoAnswerError,
  openLink,
  request,
  type Requests,
  SetupError,
  stopApp,
} from '#protocol';
import { frameworkOf } from './game-root.js';

export interface Status {
  portal: ({ pid: number; answering: boolean } & Partial<Requests['status']>) | null;
  server: { pid: number; answering: boolean } | null;
}

interface StartOptions {
  watch: boolean;
  signal: AbortSignal;
  onOwnerPassword: (password: string) => void;
}

const LINK_UP_MS = 10_000;

export async function readStatus(folder: GameFolder): Promise<Status> {
  const [portal, server] = await Promise.all([probe(folder, 'portal'), probe(folder, 'server')]);
  const address = portal?.answering ? folder.address('portal') : null;
  return {
    portal: portal && { ...portal, ...(address && (await request(address, 'status'))) },
    server,
  };
}

/** Starts whichever of `apps` are down. If one cannot start, those that this started are stopped. */
export async function startApps(
  folder: GameFolder,
  readConfig: () => Promise<Config>,
  apps: readonly App[],
  { watch, signal, onOwnerPassword }: StartOptions,
): Promise<Status> {
  const before = await readStatus(folder);
  const wanted = apps.filter((app) => !before[app]);
  if (wanted.length === 0) {
    const pids = apps.map((app) => `${app} ${String(before[app]?.pid)}`).join(', ');
    throw new SetupError(
      `The game is already running (${pids}). Use "mudlark reload" or "mudlark stop".`,
    );
  }

  const entryOf = (app: App): string =>
    path.join(frameworkOf(folder), 'packages', app, 'dist', 'main.js');
  const [portal, server] = (['portal', 'server'] as const).map((app) =>
    wanted.includes(app) ? new ChildApp(app, entryOf(app), folder) : undefined,
  );
  try {
    // Only now, so that the two processes load their own code meanwhile.
    const config = await readConfig();
    const { startSeconds } = config.limits;
    // The world is touched last, so a port in use cannot cost the owner the password of a new one.
    await Promise.all([
      portal?.order('listen', { config, serverEntry: entryOf('server'), watch }, startSeconds),
      server?.order('load', { kept: false }, startSeconds, { signal }),
    ]);
    const report = await server?.order(
      'serve',
      { reason: 'cold', connections: [], watch },
      startSeconds,
      { signal },
    );
    if (report?.ownerPassword) onOwnerPassword(report.ownerPassword);
  } catch (error) {
    await Promise.all([portal?.kill(), server?.kill()]);
    throw error;
  }
  portal?.release();
  server?.release();
  return linkedUp(folder);
}

/** Stops whichever of `apps` are running, the server first, and says what became of each. */
export async function stopApps(
  folder: GameFolder,
  apps: readonly App[],
): Promise<[App, 'stopped' | 'killed' | 'absent'][]> {
  const portal = apps.includes('server') && folder.address('portal');
  // A portal that cannot even answer will not be restarting anything.
  if (portal) await request(portal, 'standDown').catch(() => undefined);
  const outcomes: Awaited<ReturnType<typeof stopApps>> = [];
  for (const app of ['server', 'portal'] as const) {
    if (apps.includes(app)) outcomes.push([app, await stopApp(folder, app)]);
  }
  return outcomes;
}

async function linkedUp(folder: GameFolder): Promise<Status> {
  for (const deadline = Date.now() + LINK_UP_MS; Date.now() < deadline; await sleep(20)) {
    const status = await readStatus(folder);
    const { portal, server } = status;
    const areOthersLinked = portal?.morePortals?.every((other) => other?.serving ?? true) ?? true;
    if (!portal || !server || (portal.serving && areOthersLinked)) return status;
  }
  throw new SetupError(
    'The portal and the server are running, but did not link up. See "mudlark logs".',
  );
}

async function probe(folder: GameFolder, app: App): Promise<Status['server']> {
  const address = folder.address(app);
  if (!address) return null;
  try {
    const link = await openLink(address, 'request');
    link?.destroy();
    return link && { pid: address.pid, answering: true };
  } catch (error) {
    if (error instanceof NoAnswerError) return { pid: address.pid, answering: false };
    throw error;
  }
}
