import { once } from 'node:events';
import net from 'node:net';
import { eventually } from '../support/eventually.js';
import { newGame, PASSWORD } from '../support/game.js';
import { WebSession } from '../support/web-session.js';

async function throttledGame(limits, more = {}) {
  const game = await newGame({ config: { limits, ...more }, plugins: ['clients'] });
  game.env.MUDLARK_THROTTLE = undefined;
  await game.start();
  return game;
}

test('an address gets only so many connections, of all kinds together, and a proxy is not one address', async () => {
  const game = await throttledGame(
    { connectionsPerAddress: 2 },
    { web: { trustedProxies: ['127.0.0.1'] } },
  );
  const first = await game.login();
  const web = await WebSession.open(game);

  expect(await (await game.connect()).ends()).toBe(
    'Your address is at its limit of connections (2).\n',
  );
  await expect(WebSession.open(game)).rejects.toThrow('limit of connections');
  const resumed = await WebSession.open(game, { auth: { token: web.welcome.token } });
  expect(resumed.welcome.resumed).toBe(true);

  const extraHeaders = { 'x-forwarded-for': '10.0.0.1, 192.0.2.7', 'x-forwarded-proto': 'https' };
  const proxied = await WebSession.open(game, { extraHeaders });
  expect(await proxied.ask('capabilities', '};')).toMatch(/"secure":true.*"address":"192.0.2.7"/);

  first.send('quit');
  await first.ends();
  await game.login();
});

test("a flood waits its turn, loses nothing, and does not hold up anyone else's line", async () => {
  const game = await throttledGame({ commandsPerSecond: 20 });
  const [flooder, other] = [await game.connect(), await game.connect()];
  const numbers = Array.from({ length: 130 }, (_, at) => `n${at}`);

  flooder.send(...numbers.map((each) => `markup ${each}`), ...Array(100_000).fill('markup more'));
  await flooder.sees('That is over 20 commands a second. The rest will wait.');

  await other.ask('markup mine', 'mine');
  expect((await flooder.sees('n129')).match(/^n\d+$/gm)).toEqual(numbers);
  expect(flooder.text.split('more').length).toBeLessThan(1_000);
});

test('a web client that sends faster than the game runs is made to wait, and loses nothing', async () => {
  const game = await throttledGame({ commandsPerSecond: 20, queuedBytes: 100 });
  const web = await WebSession.open(game);
  const numbers = Array.from({ length: 115 }, (_, at) => `n${at}`);

  for (const each of numbers) await web.send({ type: 'line', text: `markup ${each}` });

  expect(web.text).toContain('n108');
  expect((await web.sees('n114')).match(/^n\d+$/gm)).toEqual(numbers);
});

test('whoever does not log in is hung up on, and whoever does is not', async () => {
  const game = await throttledGame({ loginSeconds: 3 });
  const player = await game.login();

  expect(await (await game.connect()).ends()).toContain('You did not log in within 3 seconds.');
  expect(await player.ask('look', 'Limbo')).toContain('Limbo');
});

test('a client that stops reading is dropped, on telnet and on the web, while others play', async () => {
  const game = await throttledGame({ unreadBytes: 200_000 });
  const admin = await game.login();
  const telnet = await game.join('Deaf');
  const web = await WebSession.open(game, { acks: false });
  await web.ask(`connect Deaf ${PASSWORD}`, 'You are now Deaf');

  telnet.socket.pause();
  telnet.send(...Array(200).fill('gush 150'));
  void web.send({ type: 'line', text: 'gush 300' });

  await web.ends();
  await admin.sees('Deaf has lost the link');
  expect(await admin.ask('who', 'logged in')).not.toContain('Deaf');
});

test('after 5,000 connects and drops, timers and heap are back where they were', async () => {
  const game = await newGame();
  game.env.NODE_OPTIONS += ` --import=${new URL('../support/heap-report.js', import.meta.url)}`;
  await game.start();
  const visit = async () => {
    const socket = net.connect(game.ports.telnet, '127.0.0.1');
    // With GMCP and compression, which have the most to leave behind.
    socket.write(Buffer.of(255, 253, 201, 255, 253, 86));
    await once(socket, 'data');
    socket.resetAndDestroy();
  };
  const churn = async (count: number) => {
    for (let made = 0; made < count; made += 50)
      await Promise.all(Array.from({ length: 50 }, visit));
  };
  const measure = async (app) => {
    const file = `heap-${game.pid(app)}.json`;
    game.remove(file);
    process.kill(game.pid(app), 'SIGUSR2');
    return eventually(() => JSON.parse(game.read(file)));
  };
  const settled = async () => {
    await eventually(async () => expect((await game.status()).portal.connections).toBe(0));
    return { portal: await measure('portal'), server: await measure('server') };
  };
  await churn(1_000);
  const before = await settled();

  await churn(5_000);

  const after = await settled();
  for (const app of ['portal', 'server']) {
    // A heartbeat or a checkpoint may be under way at either moment.
    expect(after[app].timers).toBeLessThanOrEqual(before[app].timers + 2);
    expect((after[app].heap - before[app].heap) / 5_000).toBeLessThan(200);
  }
});
