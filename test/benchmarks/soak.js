// Ten minutes of the workload, with a fifth of the players leaving and coming back every five seconds.
import { median, memoryOf, startGame, workload } from './stage.js';

const MINUTES = 10;
const TURNOVER = 40;

async function soak(report) {
  const game = await startGame(200);
  let players = await game.logIn();
  const heaps = { portal: [], server: [] };
  let [commands, logins] = [0, 0];
  for (let minute = 0; minute < MINUTES; minute++) {
    for (let round = 0; round < 12; round++) {
      commands += 5 * (await workload(players, { seconds: 5, warmUpSeconds: 0 })).commandsPerSecond;
      const leavers = players.slice(0, TURNOVER);
      // Half of them quit, and the other half lose their link.
      await Promise.all(
        leavers.map(({ bot }, at) => (at % 2 ? bot.close() : bot.ask('quit', /Goodbye/))),
      );
      players = [
        ...players.slice(TURNOVER),
        ...(await game.logIn(leavers.map(({ role }) => role))),
      ];
      logins += TURNOVER;
    }
    for (const [app, sizes] of Object.entries(heaps))
      sizes.push((await memoryOf(game, app)).heap / 2 ** 20);
  }
  report(`${MINUTES} minutes`, `${commands} commands, ${logins} logins`);
  for (const [app, sizes] of Object.entries(heaps)) {
    const growth = median(sizes.slice(-3)) / median(sizes.slice(0, 3));
    const figure = `${sizes.map((size) => size.toFixed(1)).join(' ')} MB`;
    report(`The ${app}'s heap, each minute`, figure, 'grows under 5%', growth < 1.05);
  }
}

export default { soak };
