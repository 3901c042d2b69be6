// Everything on the web port but the sockets: the pages, their files, and the facts that they show.
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { fileURLToPath } from 'node:url';
import type { Config, GameFolder, Log, Site } from '#protocol';
import type { Supervisor } from '../supervisor.js';
import { CachedAnswer } from './cached-answer.js';
import { reply, replyJson, replyNotFound } from './reply.js';
import { serveFile } from './static-files.js';

const PUBLIC_FOLDER = fileURLToPath(new URL('../../../web/dist/public', import.meta.url));
const PAGES = new Map([
  ['/', 'index.html'],
  ['/play', 'play.html'],
  ['/help', 'help.html'],
  ['/editor', 'editor.html'],
]);

// Only the game's own files can load, and the browser refuses to read any string as HTML or script.
const HEADERS = new Map([
  [
    'content-security-policy',
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; " +
      "font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; " +
      "frame-ancestors 'none'; require-trusted-types-for 'script'",
  ],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'no-referrer'],
]);

export interface SiteContext {
  readonly config: Config;
  readonly folder: GameFolder;
  readonly log: Log;
  readonly supervisor: Supervisor;
  readonly ports: Readonly<Record<string, number>>;
}

export function site({ config, folder, log, supervisor, ports }: SiteContext): RequestListener {
  const facts = new CachedAnswer(folder, 'site', 1_000);
  const help = new CachedAnswer(folder, 'help', 10_000);

  async function describe(): Promise<Site> {
    const answer = await facts.get();
    const { name, description } = answer ?? config;
    const { signUp = false, guests = false, players = [], panes = [], pages = [] } = answer ?? {};
    const open = Object.entries(ports).filter(([kind]) => ['telnet', 'tls', 'ssh'].includes(kind));
    const up = answer !== undefined;
    return {
      name,
      description,
      up,
      signUp,
      guests,
      players,
      panes,
      pages,
      ports: Object.fromEntries(open),
    };
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ''] = (request.url ?? '').split('?');
    if (path === '/healthz')
      return replyJson(response, supervisor.state === 'up' ? 200 : 503, {
        status: supervisor.state,
      });
    if (path === '/api/site') return replyJson(response, 200, await describe());
    if (path === '/api/help') return replyJson(response, 200, (await help.get()) ?? []);

    const own = PAGES.get(path) ?? /^\/static\/(.+)/.exec(path)?.[1];
    if (own) return serveFile(request, response, PUBLIC_FOLDER, own);
    const [, plugin, file] = /^\/plugins\/([\w-]+)\/(.+)/.exec(path) ?? [];
    const folders = (plugin && ((await facts.get()) ?? facts.last)?.folders) || {};
    const found = Object.entries(folders).find(([name]) => name === plugin)?.[1];
    return found && file ? serveFile(request, response, found, file) : replyNotFound(response);
  }

  return (request, response) => {
    response.setHeaders(HEADERS);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return reply(response.setHeader('allow', 'GET, HEAD'), 405, 'text/plain', 'Only GET.\n');
    route(request, response).catch((err: unknown) => {
      log.error({ err }, 'A web request failed.');
      response.destroy();
    });
  };
}
