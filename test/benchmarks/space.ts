// `npm run bench:space`: how long one update of a fleet takes, from its start until it is on disk.
import { newGame } from '../support/game.js';

const [WARM_UP, UPDATES] = [10, 50];

// It reads the ship and steers it. Counting as well means that its memory must be saved too.
const program = (isCounting: boolean) => `
  (define ticks 0)
  (define on-update
    (lambda ()
      ${isCounting ? '(define ticks (+ ticks 1))' : ''}
      (if (> (space:speed) 0)
          (space:desired-heading (vector (+ (vector-ref (space:heading) 0) 0.5) 0)))))
  (space:setting (space:get-setting (space:get-component "Engine") "speed") 2000)`;

// All are within sensor range of each other, and they fan out so that their contacts keep changing.
const pluginWith = (source: string) => `
  import { Command } from 'mudlark';
  import { frontierspace, Ship, SpaceScript } from 'mudlark/frontierspace';
  export * from 'mudlark/frontierspace';

  class CmdFleet extends Command {
    key = 'fleet';
    func() {
      const { game, caller } = this;
      const first = game.objects.all(Ship).length;
      for (let n = first; n < first + 250; n++) {
        const coords = [Math.sin(n) * 100, Math.sin(n * n) * 100, Math.sin(n ** 1.5) * 20];
        const ship = game.objects.create(Ship, { key: 'Ship ' + n, attributes: { coords } });
        caller.atLook(ship); // Its first use gives it a bridge.
        caller.moveTo(ship.entrance);
        for (const line of ['man console', 'heading ' + ((n * 37) % 360), 'program load patrol']) {
          if (!caller.executeCmd(line)) throw new Error(line + ' was refused.');
        }
      }
      this.msg('Built.');
    }
  }

  class CmdUpdate extends Command {
    key = 'update';
    func() {
      const [began, cpu] = [performance.now(), process.cpuUsage()];
      this.game.scripts.get(SpaceScript).atRepeat();
      const { connection, game } = this;
      game.afterCommit(() => {
        const ms = performance.now() - began;
        const { user, system } = process.cpuUsage(cpu);
        game.atomic(() => connection.msg('Took ' + ms + ' and ' + (user + system) / 1000 + ' ms.'));
      });
    }
  }

  const plugin = frontierspace({ interval: 3600, programs: { patrol: ${JSON.stringify(source)} } });
  plugin.commands = [...plugin.commands, CmdFleet, CmdUpdate];
  export default plugin;`;

test.each([
  { count: 1000, isCounting: false, limit: 100 },
  { count: 2000, isCounting: false, limit: 200 },
  { count: 1000, isCounting: true, limit: 150 },
])('$count ships, counting: $isCounting', async ({ count, isCounting, limit }) => {
  const game = await newGame();
  game.write('plugins/space.ts', pluginWith(program(isCounting)));
  await game.start();
  const admin = await game.login();
  for (let built = 0; built < count; built += 250) await admin.ask('fleet', 'Built.');

  const [times, cpuTimes] = [[], []];
  for (let n = 0; n < WARM_UP + UPDATES; n++) {
    const reply = await admin.ask('update', / ms\./);
    const [, ms, cpuMs] = /Took ([\d.]+) and ([\d.]+)/.exec(reply).map(Number).map(Math.round);
    if (n < WARM_UP) continue;
    times.push(ms);
    cpuTimes.push(cpuMs);
  }

  // The last ship built is the last in line, so if its program ran, all did.
  const isTurning = '(not (equal? (space:heading) (space:desired-heading)))';
  const ticks = isCounting ? WARM_UP + UPDATES : 0;
  await admin.ask(`alisp (list ticks (space:speed) ${isTurning})`, `(${ticks} 2000.0 #t)`);
  const median = (all: number[]) => all.toSorted((a, b) => a - b)[UPDATES / 2];
  const figures = `median ${median(times)} ms (${median(cpuTimes)} of CPU), worst ${Math.max(...times)}`;
  process.stdout.write(`${count} ships${isCounting ? ', counting' : ''}: ${figures}\n`);
  expect(median(times)).toBeLessThan(limit);
});
