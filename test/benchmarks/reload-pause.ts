// `npm run measure:reload`: the longest that a player waits for a reply during a reload.
import { newDatabase, onBothDatabases } from '../support/databases.js';
import { newGame } from '../support/game.js';

const RELOADS = 10;

const gameWith = (count) => `
  import { defineGame } from 'mudlark';
  export default defineGame({
    atFirstStart(game) {
      for (let n = 0; n < ${count}; n++)
        game.objects.create(game.typeclasses.object, { key: 'thing ' + n, attributes: { n } });
    },
  });`;

async function longestWait(player, reload) {
  let [longest, isOver] = [0, false];
  const reloading = reload().finally(() => (isOver = true));
  for (let isLast = false; !isLast;) {
    isLast = isOver;
    const asked = performance.now();
    await player.ask('look', 'Limbo');
    longest = Math.max(longest, performance.now() - asked);
  }
  await reloading;
  return Math.round(longest);
}

onBothDatabases((kind) => {
  test.each([100, 10_000, 100_000])('a world of %d objects', async (count) => {
    const game = await newGame({ database: await newDatabase(kind) });
    game.write('game.ts', gameWith(count));
    await game.start();
    const admin = await game.login();
    const waits = [];

    while (waits.length < RELOADS) waits.push(await longestWait(admin, () => game.reload()));

    waits.sort((a, b) => a - b);
    const [median, worst] = [waits[RELOADS / 2], waits.at(-1)];
    process.stderr.write(`${kind}, ${count} objects: median ${median} ms, worst ${worst} ms\n`);
  });
});
