import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';

/** Made by global-setup.js, shared by every worker, and removed when the run ends. */
export const RUN_DIR = process.env.MUDLARK_TEST_DIR as string;

export function scratchDir(): string {
  return mkdtempSync(path.join(RUN_DIR, 'tmp-'));
}

/** Holds a loopback port until `release`, and hangs up on whoever connects. */
export async function takePort(): Promise<{ port: number; release: () => Promise<unknown> }> {
  const listener = net
    .createServer((socket) => socket.destroy())
    .listen(0, '127.0.0.1')
    .unref();
  await once(listener, 'listening');
  const { port } = listener.address() as net.AddressInfo;
  return { port, release: () => once(listener.close(), 'close') };
}
