import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ssh2 from 'ssh2';
import { type GameFolder, SetupError } from '#protocol';

const { generateKeyPairSync, parseKey } = ssh2.utils;

/** The key by which players' ssh programs know this game again. It is made at the first start. */
export function hostKey(folder: GameFolder): string {
  const file = path.join(folder.dataDir('keys'), 'ssh_host_key');
  if (!existsSync(file)) writeFileSync(file, newKey(), { mode: 0o600, flush: true });
  const key = readFileSync(file, 'utf8');
  if (parseKey(key) instanceof Error)
    throw new SetupError(`${file} is not an SSH private key. Remove it, and a new one is made.`);
  return key;
}

function newKey(): string {
  const key = generateKeyPairSync('ed25519').private;
  // ssh2 drops a public key's leading zero byte, and then cannot read what it has written.
  return parseKey(key) instanceof Error ? newKey() : key;
}
