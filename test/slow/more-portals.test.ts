import { once } from 'node:events';
import net from 'node:net';
import { isAlive } from '#protocol';
import { eventually } from '../support/eventually.js';
import { newGame, PASSWORD } from '../support/game.js';
import { Telnet } from '../support/telnet.js';
import { WebSession } from '../support/web-session.js';

/** Ann is on the first portal, and Bob on the second. */
async function twoPortals(config = {}) {
  const morePortals = [{ ports: { telnet: 0, web: 0 } }];
  const game = await newGame({ config: { morePortals, ...config }, plugins: ['probes'] });
  await game.start();
  const second = async () => (await game.status()).portal.morePortals[0];
  const connect = async () => {
    const client = await Telnet.connect((await second()).ports.telnet);
    game.closeWithGame(() => client.close());
    return client;
  };
  const [ann, bob] = [await game.join('Ann'), await connect()];
  await bob.ask(`create Bob ${PASSWORD}`, 'is ready');
  await bob.ask(`connect Bob ${PASSWORD}`, 'You are now Bob');
  return { game, ann, bob, second, connect };
}

test('players on two portals hear each other through a reload, each line once', async () => {
  const { game, ann, bob, second } = await twoPortals({ metrics: { port: 0 } });
  const server = game.pid('server');

  let isReloading = true;
  const reloading = game.reload().finally(() => (isReloading = false));
  const said = [];
  for (let isLast = false; !isLast;) {
    isLast = !isReloading;
    const word = `word${said.length}.`;
    said.push(word);
    for (const player of [ann, bob]) player.send(`say ${word}`);
    await Promise.all([ann.sees(`Bob says, "${word}`), bob.sees(`Ann says, "${word}`)]);
  }
  await reloading;

  expect(game.pid('server')).not.toBe(server);
  for (const player of [ann, bob])
    expect(player.text.match(/(?<=says, ")word\d+\./g)).toEqual(said);
  const browser = await WebSession.open(game, { port: (await second()).ports.web });
  await browser.ask(`connect admin ${PASSWORD}`, 'You are now admin');
  expect((await game.http('/metrics', 'metrics')).body).toContain('mudlark_connections 3\n');
  expect(await game.mudlark('status').succeeds()).toMatch(/^portal 2: running, .* 2 connected$/m);
});

test.each([
  ['crash', 'crashed'],
  ['spin', 'is restarting'],
])('after a %s one server is started, and knows the players of both', async (line, news) => {
  const config = { accounts: { guests: 1 }, limits: { serverSilenceSeconds: 3 } };
  const { game, ann, bob, connect } = await twoPortals(config);
  const guest = await connect();
  await guest.ask('connect guest', 'You are now');

  bob.send('note before', line, 'note after', 'notes');

  expect(await bob.sees('Notes: before,after.')).toContain(news);
  await ann.sees('The game is back.');
  await guest.ask('say Still here.', 'You say');
  await ann.sees('Still here.');
  expect(game.logs().match(/"reason":"crash"/g)).toHaveLength(1);
  expect(game.logs()).not.toContain('could not restart');
});

test('a second portal that dies is brought back, and the first plays on', async () => {
  const { ann, bob, second, connect } = await twoPortals();
  const { pid } = await second();

  process.kill(pid, 'SIGKILL');

  await bob.ends();
  await ann.ask('note alone', 'Noted');
  await eventually(async () => expect(await second()).toMatchObject({ serving: true }));
  await (await connect()).ask(`connect Bob ${PASSWORD}`, 'Ann');
});

test('the first portal takes the second with it, whether it is killed or stopped', async () => {
  const { game, bob, second, connect } = await twoPortals();
  const killed = (await second()).pid;

  await game.kill(['portal']);

  await bob.ends();
  await eventually(() => expect(isAlive(killed)).toBe(false));
  await game.start();
  const [again, stopped] = [await connect(), (await second()).pid];
  await again.ask(`connect Bob ${PASSWORD}`, 'Limbo');

  await game.stop('--app', 'server');
  again.send('note waiting');
  await game.start();
  await again.sees(/The game has stopped\.[^]*The game is back\.[^]*Noted waiting\./);

  await game.stop();
  expect(await again.ends()).toContain('Goodbye for now.');
  expect(isAlive(stopped)).toBe(false);
});

test("a second portal's port that is in use stops the start, and is named", async () => {
  const taken = net.createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  const morePortals = [{ ports: { telnet: taken.address().port } }];
  const game = await newGame({ config: { morePortals } });
  game.closeWithGame(() => taken.close());

  await expect(game.start()).rejects.toThrow('change morePortals.0.ports.telnet in config.ts');

  expect(await game.status()).toEqual({ portal: null, server: null });
});
