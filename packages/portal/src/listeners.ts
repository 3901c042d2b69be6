// The ports that the settings ask for, and what answers on each.
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import { Certificate } from './certificate.js';
import { metricsPage } from './http/metrics.js';
import { site, type SiteContext } from './http/site.js';
import type { MorePortals } from './more-portals.js';
import type { Switchboard } from './switchboard.js';
import { acceptTelnet, type TelnetContext } from './telnet/telnet-wire.js';
import { acceptWebSessions } from './web/web-sessions.js';

const TLS_HANDSHAKE_MS = 30_000;

export interface Listener {
  readonly name: string;
  readonly server: net.Server;
  readonly host: string;
  readonly port: number;
  /** Where the port is set, for when it cannot be opened. */
  readonly setting: string;
}

export async function listenersFor(
  context: SiteContext & { switchboard: Switchboard; morePortals: MorePortals },
  place: number | undefined,
): Promise<Listener[]> {
  const { config, folder, log, switchboard, ports } = context;
  const [wanted = {}, setting] =
    place === undefined
      ? [config.ports, 'ports']
      : [config.morePortals[place]?.ports, `morePortals.${place}.ports`];
  const certificate = config.tls && new Certificate(folder.root, config.tls, log);
  const listeners: Listener[] = [];
  const add = (name: string, port: number, server: net.Server): void =>
    void listeners.push({ name, server, host: config.host, port, setting: `${setting}.${name}` });

  const startedAt = Date.now();
  const status: TelnetContext['status'] = () => ({
    players: switchboard.players,
    startedAt,
    ports,
  });
  const telnet = (socket: net.Socket): void =>
    acceptTelnet(socket, { config, switchboard, status });
  // Half open, so that a client which sends its lines and then closes still gets the replies.
  if (wanted.telnet !== undefined)
    add('telnet', wanted.telnet, net.createServer({ allowHalfOpen: true }, telnet));

  if (wanted.web !== undefined) {
    const pages = site(context);
    const web =
      certificate && config.web.https
        ? certificate.use((pem) => https.createServer(pem, pages))
        : http.createServer(pages);
    acceptWebSessions(web, config, switchboard);
    add('web', wanted.web, web);
  }
  if (certificate && wanted.tls !== undefined) {
    const options = { allowHalfOpen: true, handshakeTimeout: TLS_HANDSHAKE_MS };
    const server = certificate.use((pem) => tls.createServer({ ...pem, ...options }, telnet));
    server.on('tlsClientError', (_, socket) => socket.destroy());
    add('tls', wanted.tls, server);
  }
  if (wanted.ssh !== undefined) {
    // Only now, so that the many games without SSH never load it.
    const [{ sshServer }, { hostKey }] = await Promise.all([
      import('./ssh/ssh-server.js'),
      import('./ssh/host-key.js'),
    ]);
    add('ssh', wanted.ssh, sshServer(hostKey(folder), switchboard));
  }
  const { host, port } = config.metrics;
  if (port !== undefined && place === undefined) {
    const server = http.createServer(metricsPage(context));
    listeners.push({ name: 'metrics', server, host, port, setting: 'metrics.port' });
  }
  return listeners;
}
