import { readdirSync, statSync } from 'node:fs';
import { eventually } from '../support/eventually.js';
import { newGame, PASSWORD } from '../support/game.js';

let game, firstWords, ann;

beforeAll(async () => {
  game = await newGame({
    plugins: ['probes'],
    config: {
      logs: { level: 'debug', megabytes: 0.01, keep: 2 },
      metrics: { port: 0 },
      limits: { lineBytes: 8_000, queuedBytes: 1_000, unreadBytes: 500_000 },
    },
  });
  delete game.env.MUDLARK_OWNER_PASSWORD;
  firstWords = await game.start();
  ann = await game.join('Ann');
});

test("the owner's random password is printed, and reset-password replaces it", async () => {
  const [, first] = /The owner's password is (\S+)/.exec(firstWords);
  await game.login('admin', first);

  const [, second] = /admin is now (\S+)/.exec(await game.mudlark('reset-password').succeeds());

  await (await game.connect()).ask(`connect admin ${first}`, 'do not go together');
  await game.login('admin', second);
  for (const password of [first, second]) expect(game.logs()).not.toContain(password);
});

test('a password reaches no log, however it is mistyped', async () => {
  const guest = await game.connect();
  guest.send(`connect ${PASSWORD} Ann`, `conect Ann ${PASSWORD}`, `create Ann ${PASSWORD}`);
  guest.send(PASSWORD, `@connect Ann ${PASSWORD}`, `connect Ann ${PASSWORD}`, 'quit');
  await guest.ends();

  expect(game.logs()).toContain('A login failed.');
  expect(game.logs()).not.toContain(PASSWORD);
});

test('a second start is refused, and disturbs nothing', async () => {
  const pids = `portal ${game.pid('portal')}, server ${game.pid('server')}`;

  expect(await game.mudlark('start').fails()).toContain(`already running (${pids})`);
  await ann.ask('look', 'Limbo');
});

test('status names each process and its ports', async () => {
  expect(await game.mudlark('status').succeeds()).toMatch(
    new RegExp(`^portal: running, pid ${game.pid('portal')}, telnet port ${game.ports.telnet}`),
  );
});

test('only its own user can read the secrets of a running game', () => {
  for (const file of ['data/run/portal.json', 'data/run/server.json', 'data/logs/server.log'])
    expect(statSync(game.path(file)).mode & 0o077).toBe(0);
});

test('/healthz is on the web port, and the metrics are not', async () => {
  expect(await game.http('/healthz')).toEqual({ status: 200, body: '{"status":"up"}' });
  expect(await game.http('/metrics')).toMatchObject({ status: 404 });
});

test('the metrics count turns, commits, connections and held output', async () => {
  const read = async (name) => {
    const { body } = await game.http('/metrics', 'metrics');
    return Number(new RegExp(`^mudlark_${name} (.*)$`, 'm').exec(body)[1]);
  };
  const [turns, commits] = [await read('turn_seconds_count'), await read('commit_seconds_count')];

  await ann.ask('note this', 'Noted');

  expect(await read('turn_seconds_count')).toBeGreaterThan(turns);
  expect(await read('commit_seconds_count')).toBeGreaterThan(commits);
  expect(await read('connections')).toBeGreaterThan(0);
  expect(await read('held_output')).toBe(0);
});

test('a stray rejection and a throw in a timer are logged, and the game goes on', async () => {
  const server = game.pid('server');

  await ann.ask('stray', 'Thrown.');

  await eventually(() => expect(game.logs()).toMatch(/a stray rejection[^]*a throw in a timer/));
  await ann.ask('look', 'Limbo');
  expect(game.pid('server')).toBe(server);
});

test('logs -f follows the log as it is rotated, and only so many old files are kept', async () => {
  const follower = game.mudlark('logs', '-f', '--app', 'server');
  await follower.sees('server info');

  for (let entry = 1; entry <= 8; entry++) {
    await ann.ask(`shout ${'o'.repeat(6_000)} entry ${entry}`, 'Logged');
    await follower.sees(`entry ${entry}`);
  }

  expect(follower.text.match(/entry \d/g)).toHaveLength(8);
  const files = readdirSync(game.path('data/logs'));
  expect(files.sort()).toEqual(['portal.log', 'server.log', 'server.log.1', 'server.log.2']);
  const last = JSON.parse(await game.mudlark('logs', '--json', '-n', '1').succeeds());
  expect(last).toMatchObject({ app: 'server', msg: expect.stringContaining('entry 8') });
});

test('colour arrives as ANSI', async () => {
  await ann.ask('say |rred', 'red');

  expect(ann.raw).toContain('\x1b[');
});

test('a line over the limit is dropped whole, with a word', async () => {
  await ann.ask(`note ${'x'.repeat(8_000)}`, 'That line was over 8000 bytes');

  expect(await ann.ask('notes', 'Notes')).not.toContain('xx');
});

test('a paste far larger than the queue runs whole, even if the client then closes', async () => {
  const bob = await game.join('Bob');
  const lines = Array.from({ length: 500 }, (_, n) => `${n} ${'-'.repeat(200)}`);

  bob.send(...lines.map((line) => `say ${line}`));
  bob.socket.end();

  expect((await bob.ends()).match(/(?<=You say, ").*(?=")/g)).toEqual(lines);
});

test('a client that never reads is cut off, and the others play on', async () => {
  const deaf = await game.join('Deaf');
  deaf.socket.pause();

  // How much it takes depends on the system's own buffers.
  await eventually(async () => {
    await ann.ask('deafen Deaf', 'Deafened.');
    expect(await ann.ask('who', 'logged in')).not.toContain('Deaf');
  });
});
