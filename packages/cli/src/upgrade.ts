// Moves a game to another release. The game runs on while npm works, and if the new release cannot
// start it, the old one is put back.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { type App, type GameFolder, messageOf, SetupError } from '#protocol';
import { backUpGame } from './back-up-game.js';
import { dependOn, linkFramework } from './game-package.js';
import { npm, pack } from './npm.js';
import { readStatus, stopApps } from './processes.js';
import { runNode } from './run-node.js';

// While none of these changes the portal can stay up, and nobody is disconnected.
const PORTAL_PACKAGES = ['portal', 'protocol', 'text'];

export async function upgrade(folder: GameFolder, source: string): Promise<void> {
  const { root } = folder;
  const installed = path.join(root, 'node_modules', 'mudlark');
  if (!existsSync(installed))
    throw new SetupError(`Mudlark is not installed in ${root}. Run "npm install" there.`);
  const { tarball, version } = await vendor(root, source);
  await backUpGame(folder, 'before-upgrade', { mayBeEmpty: true });

  const status = await readStatus(folder);
  const portalBefore = portalFingerprint(installed);
  const rollBack = remember(root, installed);
  let stopped: App[] = [];
  try {
    dependOn(root, tarball);
    await install(root);
    const isPortalSame = portalFingerprint(installed) === portalBefore;
    stopped = (['portal', 'server'] as const).filter(
      (app) => status[app] && !(app === 'portal' && isPortalSame),
    );
    await stopApps(folder, stopped);
    await start(root, stopped);
  } catch (error) {
    console.error(`${messageOf(error)}\nPutting the earlier release back.`);
    await rollBack();
    if (!readFileSync(path.join(root, 'package.json'), 'utf8').includes(tarball))
      rmSync(path.join(root, tarball));
    await start(root, stopped).catch(() => {
      throw new SetupError(
        `The upgrade to ${version} failed, and the earlier release is back but does not start. ` +
          'The world as it was is the newest before-upgrade file in data/backups/.',
      );
    });
    throw new SetupError(
      `The upgrade to ${version} failed. The game is on the release that it had.`,
    );
  }
  console.log(
    `The game is now on Mudlark ${version}, from ${tarball}. Older files in vendor/ can be deleted.`,
  );
}

/** Packs the new release into vendor/, under a name that differs if its contents do. */
async function vendor(root: string, source: string): Promise<{ tarball: string; version: string }> {
  const scratch = mkdtempSync(path.join(tmpdir(), 'mudlark-'));
  try {
    const { filename, name, version } = await pack(source, scratch);
    if (name !== 'mudlark')
      throw new SetupError(`${source} is the package "${name}", not Mudlark.`);
    const packed = path.join(scratch, filename);
    const hash = createHash('sha256').update(readFileSync(packed)).digest('hex').slice(0, 8);
    const tarball = `vendor/mudlark-${version}-${hash}.tgz`;
    mkdirSync(path.join(root, 'vendor'), { recursive: true });
    copyFileSync(packed, path.join(root, tarball));
    return { tarball, version };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Notes how the framework is installed now, and gives a function that makes it so again. */
function remember(root: string, installed: string): () => Promise<void> {
  const linkedTo = lstatSync(installed).isSymbolicLink() ? realpathSync(installed) : null;
  const files = ['package.json', 'package-lock.json']
    .map((name) => path.join(root, name))
    .map((file) => ({ file, bytes: existsSync(file) ? readFileSync(file) : null }));
  return async () => {
    for (const { file, bytes } of files) {
      if (bytes) writeFileSync(file, bytes);
      else rmSync(file, { force: true });
    }
    if (linkedTo) linkFramework(root, linkedTo);
    else await install(root);
  };
}

function portalFingerprint(installed: string): string {
  // The place counts too: a running portal starts its servers from where it was itself started.
  const hash = createHash('sha256').update(realpathSync(installed));
  for (const name of PORTAL_PACKAGES) {
    const dist = path.join(installed, 'packages', name, 'dist');
    const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.js'),
    );
    for (const file of files.sort()) hash.update(readFileSync(path.join(dist, file)));
  }
  return hash.digest('hex');
}

async function install(root: string): Promise<void> {
  await npm(['install', '--no-audit', '--no-fund'], root, true);
}

/** Through the game's own launcher, since this process still holds the code of the earlier release. */
async function start(root: string, apps: readonly App[]): Promise<void> {
  const [first, second] = apps;
  if (!first) return;
  const bin = path.join(root, 'node_modules', 'mudlark', 'bin', 'mudlark.js');
  const args = [bin, 'start', ...(second ? [] : ['--app', first])];
  if (!(await runNode(args, root))) throw new SetupError('The game did not start.');
}
