// Plays each scenario of default-commands.play in a game of its own:
//
//   ## a name starts a scenario: a fresh room, the owner `admin`, and an account for each other name
//   ann> give lantern = ${bob}     ${bob} is bob's name, ${room} the room's, ${n} a suffix
//     + text that ann must see     in any letter case; /regex/ works too
//     bob- text that bob must not see
//   wait 2
//   ann reconnects
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { TEST_PASSWORD, testGame } from 'mudlark/testing';

const SUFFIX = 'zqxwv';
// The password that the scenarios expect each new account to have.
const PASSWORD = 'Plain-player-77x';

function readScenarios() {
  const file = path.resolve(process.env.CASES ?? 'test/cases', 'default-commands.play');
  const scenarios = [];
  for (const line of readFileSync(file, 'utf8').split(/\r?\n/)) {
    const steps = scenarios.at(-1)?.steps;
    const [, name] = /^## (.*)/.exec(line) ?? [];
    const [, typist, typed] = /^(\w+)> ?(.*)/.exec(line) ?? [];
    const [, returner] = /^(\w+) reconnects$/.exec(line) ?? [];
    const [, seconds] = /^wait ([\d.]+)$/.exec(line) ?? [];
    const [, watcher, sign, pattern] = /^\s+(\w*)([+-]) (.*)/.exec(line) ?? [];
    if (name) scenarios.push({ name, steps: [] });
    else if (typist || returner || seconds)
      steps.push({ who: typist ?? returner ?? 'admin', typed, seconds, checks: [] });
    else if (sign)
      steps.at(-1).checks.push({ who: watcher || steps.at(-1).who, isSeen: sign === '+', pattern });
    else if (!/^\s*(#|$)/.test(line)) throw new Error(`Cannot read: ${line}`);
  }
  return scenarios;
}

const nameOf = (who) => (who === 'admin' ? who : who[0].toUpperCase() + who.slice(1) + SUFFIX);
const expand = (text) =>
  text.replace(
    /\$\{(\w+)\}/g,
    (_, key) => ({ n: SUFFIX, room: `Room${SUFFIX}` })[key] ?? nameOf(key),
  );

function holds(text, pattern) {
  const regex = /^\/(.*)\/$/.exec(pattern);
  return regex
    ? new RegExp(regex[1], 'ims').test(text)
    : text.toLowerCase().includes(pattern.toLowerCase());
}

async function logIn(game, who, isNew) {
  const player = await game.connect();
  if (isNew) await player.type(`create ${nameOf(who)} ${PASSWORD}`);
  await player.type(`connect ${nameOf(who)} ${who === 'admin' ? TEST_PASSWORD : PASSWORD}`);
  return player;
}

test.each(readScenarios())('$name', async ({ steps }) => {
  let game = await testGame();
  const players = { admin: await logIn(game, 'admin') };
  await players.admin.type(`dig/teleport Room${SUFFIX}`);
  const named = [...JSON.stringify(steps).matchAll(/"who":"(\w+)"|\$\{(\w+)\}/g)].map(
    ([, a, b]) => a ?? b,
  );
  for (const who of new Set(named).values()) {
    if (['admin', 'n', 'room'].includes(who)) continue;
    players[who] = await logIn(game, who, true);
    await players.admin.type(`teleport ${nameOf(who)} = here`);
  }

  const wrong = [];
  for (const { who, typed, seconds, checks } of steps) {
    const logged = game.logs.length;
    if (seconds) await game.clock.advance(Number(seconds));
    else if (typed !== undefined) await players[who].type(expand(typed));
    else {
      await players[who].disconnect();
      players[who] = await logIn(game, who);
    }
    for (const check of checks) {
      const { output } = players[check.who];
      if (holds(output, expand(check.pattern)) !== check.isSeen)
        wrong.push({ typed, ...check, output });
    }
    if (game.logs.slice(logged).some(({ message }) => message === 'A reload was asked for.'))
      game = await game.reload();
  }
  expect(wrong).toEqual([]);
});
