import { newDatabase, onBothDatabases } from '../support/databases.js';
import { newGame, PASSWORD } from '../support/game.js';

onBothDatabases((kind) => {
  test('two people dig, pick things up and talk, and it is all there after a restart', async () => {
    const game = await newGame({ database: await newDatabase(kind) });
    await game.start();
    const admin = await game.login();
    const ann = await game.join('Ann');

    await admin.ask('dig Cave = north;n, south;s', 'Opened south');
    await admin.ask('create/drop lamp', 'Created lamp');
    await admin.ask('set lamp/fuel = { litres: [1, 2] }', 'Set lamp');
    await ann.ask('get lamp', 'You pick up a lamp.');
    await admin.sees('Ann picks up a lamp.');
    await ann.ask('say Grüße, 世界 🙂', 'You say');
    await admin.sees('Ann says, "Grüße, 世界 🙂"');
    await ann.ask('north', 'Cave');

    expect(await game.stop()).toBe('The server has stopped.\nThe portal has stopped.\n');
    expect(await ann.ends()).toContain('The game has stopped.');
    expect(await game.status()).toEqual({ portal: null, server: null });
    await game.start();

    const annAgain = await game.login('Ann');
    await annAgain.ask('look', /Cave[^]*south/);
    await annAgain.ask('inventory', 'a lamp');
    await annAgain.ask('south', 'Limbo');
    await annAgain.ask('drop lamp', 'You drop a lamp.');
    await (await game.login()).ask('set lamp/fuel', '{"litres": [1, 2]}');
    expect(game.logs()).not.toMatch(new RegExp(`${PASSWORD}|database-secret|"level":50`));
  });

  test('a second game on the same database is refused, and the first plays on', async () => {
    const database = await newDatabase(kind);
    const [first, second] = [await newGame({ database }), await newGame({ database })];
    await first.start();

    const complaint = await second.mudlark('start').fails();

    expect(complaint).toMatch(/^Another server is using the database .*world/);
    expect(complaint).not.toContain('database-secret');
    expect(await second.status()).toEqual({ portal: null, server: null });
    await (await first.login()).ask('create lamp', 'Created lamp');
  });
});
