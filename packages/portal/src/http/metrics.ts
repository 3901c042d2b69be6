import type { RequestListener } from 'node:http';
import { type GameFolder, request } from '#protocol';
import type { MorePortals } from '../more-portals.js';
import type { Supervisor } from '../supervisor.js';
import type { Switchboard } from '../switchboard.js';
import { reply, replyNotFound } from './reply.js';

interface MetricsContext {
  readonly folder: GameFolder;
  readonly supervisor: Supervisor;
  readonly switchboard: Switchboard;
  readonly morePortals: MorePortals;
}

/** /metrics, for Prometheus. It has a port of its own, so that players cannot read it. */
export function metricsPage({
  folder,
  supervisor,
  switchboard,
  morePortals,
}: MetricsContext): RequestListener {
  const gauge = (name: string, help: string, value: number): string =>
    `# HELP ${name} ${help}\n# TYPE ${name} gauge\n${name} ${value}\n`;

  async function collect(): Promise<string> {
    const address = folder.address('server');
    // The portal's own figures matter most exactly when the server cannot give any.
    const servers = address && (await request(address, 'metrics').catch(() => undefined));
    const others = await morePortals.statuses();
    const elsewhere = others.reduce((sum, other) => sum + (other?.connections ?? 0), 0);
    return [
      gauge('mudlark_connections', 'Open connections.', switchboard.size + elsewhere),
      gauge(
        'mudlark_server_up',
        '1 while a server is linked.',
        Number(supervisor.state !== 'down'),
      ),
      gauge('mudlark_portal_heap_bytes', 'Heap in use.', process.memoryUsage().heapUsed),
      servers ?? '',
    ].join('');
  }
  return (incoming, response) => {
    if (incoming.url?.split('?')[0] !== '/metrics') return replyNotFound(response);
    void collect().then((text) => reply(response, 200, 'text/plain; version=0.0.4', text));
  };
}
