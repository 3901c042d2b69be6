import { testGame } from 'mudlark/testing';

test('a long line is not slowed by each nick that it does not fit', async () => {
  const game = await testGame();
  const { nicks } = game.player('Ann').character;
  game.atomic(() => {
    for (let n = 0; n < 400; n++) nicks.add(`other${n}`, 'look');
    for (let n = 0; n < 9; n++) nicks.add(`step${n} $1`, `step${n + 1} $1`);
  });
  const words = 'é  '.repeat(10_000);
  const before = process.cpuUsage();

  expect(nicks.expand(`step0 ${words}`, 'input')).toMatch(/^step9 é é/);

  expect(process.cpuUsage(before).user / 1000).toBeLessThan(500);
});
