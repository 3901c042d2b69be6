import { DefaultObject, DefaultScript } from 'mudlark';
import { testGame } from 'mudlark/testing';

/** Notes the runtime, in seconds, of each firing. */
class Beat extends DefaultScript {
  interval = 60;
  atRepeat() {
    this.game.db.beats = [...(this.game.db.beats ?? []), this.game.time.runtime.as('seconds')];
  }
}

test('a 60 s script with three reloads at second 40 fires once at 60 and once at 120', async () => {
  let game = await testGame();
  game.scripts.add(Beat);

  await game.clock.advance(40);
  for (let n = 0; n < 3; n++) game = await game.reload();
  await game.clock.advance(85);

  expect(game.db.beats).toEqual([60, 120]);
});

test('a script keeps its remaining time through a stop, however long', async () => {
  const first = await testGame();
  first.scripts.add(Beat);
  await first.clock.advance(40);

  const game = await first.restart({ downtime: { days: 3 } });

  expect([game.scripts.get(Beat).secondsLeft, game.time.uptime.as('seconds')]).toEqual([20, 0]);
  await game.clock.advance(20);
  expect(game.db.beats).toEqual([60]);
});

test('one paused with 20 s left is still paused after a cold start, and fires 20 s after resuming', async () => {
  const first = await testGame();
  const script = first.scripts.add(Beat);
  await first.clock.advance(40);
  script.pause();

  const game = await first.restart({ downtime: 1000 });
  await game.clock.advance(500);
  expect([game.scripts.get(Beat).state, game.db.beats]).toEqual(['paused', undefined]);
  game.scripts.get(Beat).resume();
  await game.clock.advance(80);

  expect(game.db.beats).toEqual([560, 620]);
});

test('lateness does not add up, and missed beats do not come in a burst', async () => {
  const first = await testGame();
  first.scripts.add(Beat);

  first.clock.skip(67);
  await first.clock.advance(53);
  const game = await first.restart({ crash: true, downtime: 605 });
  await game.clock.advance(60);

  expect(game.db.beats).toEqual([67, 120, 725, 780]);
});

test.each([
  [{ repeats: 2 }, [60, 120]],
  [{ repeats: 2, startDelay: false }, [0, 60]],
  [{ repeats: 2, startDelay: 5, interval: { minutes: 2 } }, [5, 125]],
])('%j fires at %j, and then stops', async (timing, beats) => {
  const game = await testGame();
  const script = game.scripts.add(Beat, timing);

  await game.clock.advance(1000);

  expect([game.db.beats, script.state, script.repeatsLeft]).toEqual([beats, 'stopped', 0]);
});

test('hooks run in order, and isValid stops it', async () => {
  const calls = [];
  class Noisy extends DefaultScript {
    interval = 1;
    isValid = () => !this.obj.db.done;
  }
  for (const hook of ['atScriptCreation', 'atInit', 'atStart', 'atRepeat', 'atPause', 'atStop']) {
    Noisy.prototype[hook] = () => void calls.push(hook);
  }
  const game = await testGame();
  const script = game.startRoom.scripts.add(Noisy);

  await game.clock.advance(1);
  script.pause();
  script.resume();
  game.startRoom.db.done = true;
  await game.clock.advance(5);

  expect(calls.join(' ')).toBe('atScriptCreation atInit atStart atRepeat atPause atStart atStop');
});

test.each(['sync', 'async'])(
  'a %s firing that throws is undone and logged, and the script goes on',
  async (how) => {
    let count = 0;
    function flaky() {
      this.db.last = ++count;
      this.game.broadcast(`beat ${count}`);
      if (count === 2) throw new Error('hiccup');
    }
    class Flaky extends DefaultScript {
      interval = 10;
      atRepeat = how === 'sync' ? flaky : async () => flaky.call(this);
    }
    const game = await testGame({ allowErrors: true });
    const ann = game.player('Ann');
    const script = game.scripts.add(Flaky);

    await game.clock.advance(20);
    expect([script.db.last, ann.output, game.logs.at(-1).fields.err.message]).toEqual([
      1,
      'beat 1',
      'hiccup',
    ]);
    await game.clock.advance(10);
    expect(script.db.last).toBe(3);
  },
);

test('adding or stopping a script in a turn that is undone has no effect', async () => {
  const game = await testGame();
  const kept = game.scripts.add(Beat);

  expect(() =>
    game.atomic(() => {
      kept.delete();
      game.scripts.add(Beat, { interval: 1 });
      throw new Error('undo');
    }),
  ).toThrow('undo');
  await game.clock.advance(60);

  expect([game.db.beats, game.scripts.all()]).toEqual([[60], [kept]]);
});

test('a script is stopped and deleted with its object, and one that does not persist at a cold start', async () => {
  class Brief extends DefaultScript {
    persistent = false;
    atStop() {
      this.game.db.stopped = [...(this.game.db.stopped ?? []), this.obj.key];
    }
  }
  const first = await testGame();
  const [box, bag] = ['box', 'bag'].map((key) => first.objects.create(DefaultObject, { key }));
  for (const obj of [box, bag]) obj.scripts.add(Brief);

  box.delete();
  const reloaded = await first.reload();
  expect(reloaded.scripts.everywhere().map(({ obj }) => obj.key)).toEqual(['bag']);
  const game = await reloaded.restart();

  expect([game.scripts.everywhere(), game.db.stopped]).toEqual([[], ['box', 'bag']]);
});

describe('a declared script', () => {
  test('exists exactly once', async () => {
    const options = { game: { scripts: [Beat] }, plugins: [{ name: 'p', scripts: [Beat] }] };
    const game = await (await (await testGame(options)).reload()).restart();

    game.scripts.add(Beat);

    expect(game.scripts.all()).toHaveLength(1);
    expect(() => game.scripts.remove(Beat)).toThrow('is declared in game.ts');
  });

  test('sleeps with its data while its plugin is off, and wakes with it', async () => {
    const plugins = (enabled) => [{ Beat, default: { name: 'p', enabled, scripts: [Beat] } }];
    const first = await testGame({ plugins: plugins(true) });
    first.scripts.get(Beat).db.memory = 1;

    const off = await first.reload({ plugins: plugins(false) });
    await off.clock.advance(150);
    const game = await off.reload({ plugins: plugins(true) });
    await game.clock.advance(30);

    expect([game.db.beats, game.scripts.all().map(({ db }) => db.memory)]).toEqual([
      [150, 180],
      [1],
    ]);
  });

  test('takes up a shorter interval from edited code at once', async () => {
    class Quick extends Beat {
      interval = 5;
    }
    const first = await testGame({ classes: { Beat }, game: { scripts: [Beat] } });

    const game = await first.reload({ classes: { Beat: Quick }, game: { scripts: [Quick] } });
    await game.clock.advance(10);

    expect(game.db.beats).toEqual([5, 10]);
  });
});

test('a start delay given to one script outlasts a reload', async () => {
  const first = await testGame();
  first.scripts.add(Beat, { startDelay: 300 });

  const game = await first.reload();
  await game.clock.advance(360);

  expect(game.db.beats).toEqual([300, 360]);
});

test('a script that is added stopped keeps its timing for when it starts', async () => {
  const game = await testGame();

  game.scripts.add(Beat, { interval: 5, repeats: 2, startDelay: false, autostart: false }).start();
  await game.clock.advance(60);

  expect(game.db.beats).toEqual([0, 5]);
});
