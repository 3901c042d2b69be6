// The pages that machines ask for: /healthz on the web port, and /metrics on a port of its own.
import type { RequestListener, ServerResponse } from 'node:http';
import { type GameFolder, request } from '#protocol';
import type { Supervisor } from '../supervisor.js';
import type { Switchboard } from '../switchboard.js';

/** 200 while the game is taking commands, and 503 while it is down or paused. */
export function healthPage(supervisor: Supervisor): RequestListener {
  return onlyAt('/healthz', (response) => {
    const status = supervisor.state;
    reply(response, status === 'up' ? 200 : 503, 'application/json', JSON.stringify({ status }));
  });
}

export function metricsPage(
  folder: GameFolder,
  supervisor: Supervisor,
  switchboard: Switchboard,
): RequestListener {
  const gauge = (name: string, help: string, value: number): string =>
    `# HELP ${name} ${help}\n# TYPE ${name} gauge\n${name} ${value}\n`;

  async function collect(): Promise<string> {
    const address = folder.address('server');
    // The portal's own figures matter most exactly when the server cannot give any.
    const servers = address && (await request(address, 'metrics').catch(() => undefined));
    return [
      gauge('mudlark_connections', 'Open connections.', switchboard.size),
      gauge(
        'mudlark_server_up',
        '1 while a server is linked.',
        Number(supervisor.state !== 'down'),
      ),
      gauge('mudlark_portal_heap_bytes', 'Heap in use.', process.memoryUsage().heapUsed),
      servers ?? '',
    ].join('');
  }
  return onlyAt('/metrics', (response) => {
    void collect().then((text) => reply(response, 200, 'text/plain; version=0.0.4', text));
  });
}

function onlyAt(path: string, serve: (response: ServerResponse) => void): RequestListener {
  return (incoming, response) => {
    if (incoming.url?.split('?')[0] === path) serve(response);
    else reply(response, 404, 'text/plain', 'Not found.\n');
  };
}

function reply(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
}
