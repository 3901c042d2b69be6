// The web port, without a browser: its files, its facts, and the sessions under the web client.
import { symlinkSync } from 'node:fs';
import http from 'node:http';
import { text as readAll } from 'node:stream/consumers';
import { Cable } from '../support/cable.js';
import { eventually } from '../support/eventually.js';
import { newGame, PASSWORD, type RealGame } from '../support/game.js';
import { WebSession } from '../support/web-session.js';

let game: RealGame;
beforeAll(async () => {
  const config = { name: 'Fen', web: { origins: ['https://fen.example/play'] } };
  game = await newGame({ config, plugins: ['clients'] });
  game.write(
    'plugins/lore/index.ts',
    `export default {
      name: 'lore',
      help: [{ key: 'tides', text: '|bHigh|n twice a day.' }, { key: 'knots', text: 'Many.', isListed: false }, { key: 'plans', text: 'Hush.', locks: 'read:perm(Builder)' }],
      web: { folder: new URL('./web/', import.meta.url), panes: ['tide.js'], pages: [{ title: 'Lore', file: 'old lore.html' }] },
    };`,
  );
  for (const file of ['tide.js', 'old lore.html', '.hidden', 'deep/er.txt'])
    game.write(`plugins/lore/web/${file}`, `This is ${file}`);
  symlinkSync(game.path('config.ts'), game.path('plugins/lore/web/link.txt'));
  await game.start();
});

/** `fetch` would tidy the path before sending it. */
function get(path: string, method = 'GET') {
  return new Promise((resolve, reject) => {
    const request = http.request({
      host: '127.0.0.1',
      port: game.ports.web,
      path,
      method,
      agent: false,
    });
    request.on('error', reject).end();
    request.on('response', async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: await readAll(response),
      }),
    );
  });
}

test("the site names the game, who is on, and a plugin's files", async () => {
  await game.join('Ann');

  const site = await eventually(async () => {
    const facts = JSON.parse((await get('/api/site')).body);
    expect(facts.players).toContainEqual({ name: 'Ann', idleSeconds: expect.any(Number) });
    return facts;
  });

  expect(site).toMatchObject({ name: 'Fen', up: true, ports: { telnet: game.ports.telnet } });
  expect(JSON.stringify(site)).not.toContain(game.root);
  expect((await get(site.pages[0].url)).body).toBe('This is old lore.html');
  expect((await get(site.panes[0])).headers).toMatchObject({
    'content-type': expect.stringContaining('javascript'),
    'content-security-policy': expect.stringContaining("default-src 'none'; script-src 'self'"),
  });
});

test("the public help has players' commands and open topics, and nothing of the staff's", async () => {
  const help = JSON.parse((await get('/api/help')).body);
  const keys = help.map(({ key }) => key);

  expect(keys).toEqual(expect.arrayContaining(['tides', 'say', 'who', 'connect']));
  expect(keys.filter((key) => ['plans', 'dig', 'js', 'ban'].includes(key))).toEqual([]);
  expect(help.filter(({ isListed }) => !isListed).map(({ key }) => key)).toEqual(['knots']);
  expect(help[keys.indexOf('tides')].runs[0]).toEqual({ text: 'High', fg: 12 });
});

test.each([
  '/plugins/lore/../index.ts',
  '/plugins/lore/%2e%2e/index.ts',
  '/plugins/lore/..%2f..%2f..%2fconfig.ts',
  '/plugins/lore/link.txt',
  '/plugins/lore/.hidden',
  '/plugins/lore/deep',
  '/plugins/lore/tide.js%00',
  '/plugins/lore/%',
  '/plugins/constructor/name',
  '/plugins/clients/clients.ts',
  '/static/../../../../package.json',
])('%s is not found', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('nothing can be posted', async () => {
  expect((await get('/api/site', 'POST')).status).toBe(405);
});

test("a socket from another site's page is refused", async () => {
  const from = (origin: string) => WebSession.open(game, { extraHeaders: { origin } });

  for (const origin of ['https://elsewhere.example', 'null', 'http://127.0.0.1:1'])
    await expect(from(origin)).rejects.toThrow('web.origins');
  await from(`http://127.0.0.1:${game.ports.web}`);
  await from('https://fen.example');
});

test('a forwarded address is not believed from just anyone', async () => {
  const session = await WebSession.open(game, { extraHeaders: { 'x-forwarded-for': '192.0.2.7' } });

  expect(await session.ask('capabilities', '};')).toContain('"address":"127.0.0.1"');
});

test('a session carries on where it was, and an input that is sent again runs once', async () => {
  const admin = await game.login();
  const first = await WebSession.open(game);
  await first.ask(`create Wyn ${PASSWORD}`, 'is ready');
  await first.ask(`connect Wyn ${PASSWORD}`, 'You are now Wyn');
  await first.ask('say once', 'You say');
  first.socket.close();
  await admin.ask('say while you were out', 'You say');

  const auth = { token: first.welcome.token, seen: first.last };
  const second = await WebSession.open(game, { auth });
  await second.send({ type: 'line', text: 'say once' }, 3);
  await second.send({ type: 'line', text: 'say end' });

  expect(await second.sees('"end"')).toBe('admin says, "while you were out"\nYou say, "end"\n');
});

test('after much output, a refresh still learns how things stand, and the old tab is told', async () => {
  const first = await WebSession.open(game);
  await first.ask(`connect admin ${PASSWORD}`, 'You are now admin');
  await first.send({ type: 'line', text: 'gush 300' });
  await first.ask('markup end', 'end\n');
  await first.send({ type: 'line', text: '' });

  const second = await WebSession.open(game, { auth: { token: first.welcome.token } });

  expect(await second.sees('end\n')).not.toContain('You are now admin');
  expect(second.updates).toContainEqual({ type: 'status', loggedIn: true, secret: false });
  expect(second.updates).toContainEqual({
    type: 'oob',
    name: 'Char.Name',
    data: { name: 'admin' },
  });
  await first.ends();
  expect(first.ending).toBe('moved');
});

test.each([
  [{ type: 'line', text: 'é'.repeat(20_000) }, 'over 32768 bytes'],
  [{ type: 'oob', name: 'Test.Echo', data: 'x'.repeat(70_000) }, 'over 65536 bytes'],
  [{ type: 'oob', name: 'Test.Echo', data: Buffer.of(1) }, 'was not JSON'],
  [{ type: 'line', text: 5 }, 'no proper name'],
  [null, 'no proper name'],
])('a wrong input (%#) is refused with a word, and counts as done', async (input, refusal) => {
  const session = await WebSession.open(game);
  session.socket.emit('resize', {}, -1).emit('seen', 'all').emit('input');

  await session.send(input);

  await session.sees(refusal);
  expect(session.updates).toContainEqual({ type: 'done', number: 1 });
});

test('a link that goes silent is gone after the heartbeat and the time to resume', async () => {
  const quick = await newGame({
    config: { limits: { heartbeatSeconds: 1.5, resumeSeconds: 0.1 } },
  });
  await quick.start();
  const admin = await quick.login();
  const cable = await Cable.to(quick.ports.web);
  quick.closeWithGame(() => cable.close());
  const session = await WebSession.open(quick, { port: cable.port });
  await session.ask(`create Wyn ${PASSWORD}`, 'is ready');
  await session.ask(`connect Wyn ${PASSWORD}`, 'You are now Wyn');

  cable.losing = 'up';

  await admin.sees('Wyn has lost the link');
  const again = await WebSession.open(quick, { auth: { token: session.welcome.token } });
  expect(again.welcome.resumed).toBe(false);
});
