import { realpath } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import send from 'send';
import { replyNotFound } from './reply.js';

/** Serves the file at `urlPath` under `folder`. Nothing hidden, and nothing outside it, is found. */
export async function serveFile(
  request: IncomingMessage,
  response: ServerResponse,
  folder: string,
  urlPath: string,
): Promise<void> {
  const file = await findInside(folder, urlPath).catch(() => undefined);
  if (file === undefined) return replyNotFound(response);
  const encoded = file.split(path.sep).map(encodeURIComponent).join('/');
  send(request, `/${encoded}`, { root: folder, dotfiles: 'ignore', index: false })
    .on('directory', () => replyNotFound(response))
    .pipe(response);
}

/** By real paths, because `send` refuses `..` but would follow a symbolic link anywhere. */
async function findInside(folder: string, urlPath: string): Promise<string | undefined> {
  const root = await realpath(folder);
  const file = await realpath(path.join(root, decodeURIComponent(urlPath)));
  return file.startsWith(root + path.sep) ? path.relative(root, file) : undefined;
}
