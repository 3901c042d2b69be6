import type { Site } from '#protocol';
import { loadHelp, loadSite } from '../page/api.js';
import { byId, html } from '../page/dom.js';
import { listTopics } from './topics.js';

const WAYS_IN: Record<string, [label: string, command: (host: string, port: number) => string]> = {
  telnet: ['Telnet', (host, port) => `telnet ${host} ${port}`],
  tls: ['TLS', (host, port) => `openssl s_client -quiet -connect ${host}:${port}`],
  ssh: ['SSH', (host, port) => `ssh -p ${port} ${host}`],
};

function showSite({ description, up, ports, players, pages }: Site): void {
  byId('description').textContent = description;
  byId('down').hidden = up;

  for (const [kind, [label, command]] of Object.entries(WAYS_IN)) {
    const port = ports[kind];
    if (port === undefined) continue;
    const code = html('code', {}, command(location.hostname, port));
    byId('ways').append(html('dt', {}, label), html('dd', {}, code));
    byId('ways-card').hidden = false;
  }

  byId('nobody').hidden = players.length > 0;
  for (const { name, idleSeconds } of players)
    byId('players').append(
      html('li', {}, name, html('span', { class: 'figure' }, idle(idleSeconds))),
    );

  byId('pages').prepend(...pages.map(({ title, url }) => html('a', { href: url }, title)));
}

function idle(seconds: number): string {
  if (seconds < 60) return 'active';
  if (seconds < 3600) return `idle ${Math.floor(seconds / 60)} min`;
  return `idle ${Math.floor(seconds / 3600)} h`;
}

void loadSite().then((site) => (site ? showSite(site) : (byId('down').hidden = false)));
void loadHelp().then((topics = []) => {
  byId('topics').append(
    ...listTopics(
      topics.filter(({ isListed }) => isListed),
      'h3',
    ),
  );
  byId('help-card').hidden = topics.length === 0;
});
