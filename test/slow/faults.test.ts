// Kills processes while players trade. FAULT_ROUNDS and FAULT_SEED choose the run.
import { setTimeout as sleep } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { newDatabase, onBothDatabases } from '../support/databases.js';
import { newGame } from '../support/game.js';

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 3);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const NAMES = ['Ann', 'Bob', 'Cy', 'Di'];
const VICTIMS = [['server'], ['portal'], ['portal', 'server']];
const PASSES_EACH = 200;

jest.setTimeout(60_000 * ROUNDS);

/** Whole numbers below a limit, the same for the same seed. */
function dice(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** What the world must hold, worked out from the passes that its journal says happened. */
class Model {
  coins = Object.fromEntries(NAMES.map((name) => [name, 0]));
  holders = new Map(NAMES.flatMap((name) => [1, 2, 3].map((n) => [`item${name}${n}`, name])));

  itemsOf(name) {
    return [...this.holders.keys()].filter((item) => this.holders.get(item) === name).sort();
  }

  apply({ from, to, coins }) {
    this.coins[from] -= coins;
    this.coins[to] += coins;
    const [item] = this.itemsOf(from);
    if (item) this.holders.set(item, to);
  }

  get books() {
    return { coins: this.coins, items: [...this.holders].map((pair) => pair.join(' ')).sort() };
  }
}

function planPasses(roll, round) {
  return NAMES.flatMap((from) => Array(PASSES_EACH).fill(from)).map((from, index) => ({
    id: String(round * NAMES.length * PASSES_EACH + index),
    from,
    to: NAMES.filter((name) => name !== from)[roll(NAMES.length - 1)],
    coins: 1 + roll(99),
    how: roll(4) === 0 ? 'remade' : 'moved',
  }));
}

async function audit(player) {
  return JSON.parse(/Books: (.*) End\./.exec(await player.ask('audit', ' End.'))[1]);
}

onBothDatabases((kind) => {
  test(`${ROUNDS} kills lose nothing acknowledged, and double nothing (seed ${SEED})`, async () => {
    const game = await newGame({ database: await newDatabase(kind), plugins: ['market'] });
    await game.start();
    const [roll, model] = [dice(SEED), new Model()];
    const tally = { server: 0, portal: 0, 'portal+server': 0, acknowledged: 0, savedUnheard: 0 };
    let players = await Promise.all(NAMES.map((name) => game.join(name)));
    for (const [index, name] of NAMES.entries())
      await players[index].ask(`endow ${model.itemsOf(name).join(' ')}`, 'Endowed.');

    for (let round = 0; round < ROUNDS; round++) {
      const passes = planPasses(roll, round);
      const passesOf = NAMES.map((name) => passes.filter(({ from }) => from === name));
      // Even the shortest run tries each kind of kill.
      const victims = VICTIMS[round < VICTIMS.length ? round : roll(VICTIMS.length)];
      for (const [index, player] of players.entries()) {
        player.clear();
        player.send(...passesOf[index].map((p) => `pass ${p.id} ${p.to} ${p.coins} ${p.how}`));
      }
      await players[0].sees(`Passed ${passesOf[0][roll(PASSES_EACH / 2)].id}.`);
      await sleep(roll(5));
      await game.kill(victims);

      const keptSockets = !victims.includes('portal');
      for (const player of players) {
        if (!keptSockets) continue;
        await player.sees('The game is back.');
        player.send('say drained');
        await player.sees('You say, "drained"');
      }
      const heard = await Promise.all(
        players.map((each) => (keptSockets ? each.text : each.ends())),
      );
      if (!keptSockets) {
        await game.start();
        players = await Promise.all(NAMES.map((name) => game.login(name)));
      }

      const { journal, ...books } = await audit(players[0]);
      const byId = new Map(passes.map((pass) => [pass.id, pass]));
      for (const id of journal) model.apply(byId.get(id));
      expect(books).toEqual(model.books);
      for (const [index, text] of heard.entries()) {
        const typed = passesOf[index].map(({ id }) => id);
        const saved = journal.filter((id) => typed.includes(id));
        const acknowledged = text.match(/(?<=Passed )\d+(?=\.)/g) ?? [];
        expect(acknowledged.filter((id) => !saved.includes(id))).toEqual([]);
        expect(saved).toEqual(typed.filter((id) => saved.includes(id)));
        // A portal that lives loses only the line in flight, and says so.
        const inDoubt = text.includes('may not have happened') ? 1 : 0;
        expect(saved.length).toBeGreaterThanOrEqual(keptSockets ? PASSES_EACH - inDoubt : 0);
        tally.acknowledged += acknowledged.length;
        tally.savedUnheard += saved.length - acknowledged.length;
      }
      tally[victims.join('+')]++;
    }
    if (process.env.FAULT_ROUNDS) process.stderr.write(`${kind}: ${JSON.stringify(tally)}\n`);
  });
});
