import { CmdNoMatch, Command } from 'mudlark';
import { askYesNo, EvMore } from 'mudlark/evmenu';
import { testGame } from 'mudlark/testing';

const story = Array.from({ length: 7 }, (_, n) => `FIRE||ROSES ${n + 1}`).join('\n');
const numbers = (text) => [...text.matchAll(/^FIRE\|ROSES (\d)$/gm)].map(([, n]) => Number(n));

async function reading(capabilities = { height: 5 }, options = {}) {
  const game = await testGame(options);
  const ann = game.player('Ann', { capabilities });
  await game.run(() => EvMore.show(ann.character, story));
  return { game, ann };
}

test("pages fit the client's height, turn both ways, and end by themselves", async () => {
  const { game, ann } = await reading();
  expect([numbers(ann.output), ann.output.split('\n').at(-1)]).toEqual([
    [1, 2, 3],
    '-- Page 1 of 3 -- next previous top end quit',
  ]);

  expect(numbers(await ann.type(''))).toEqual([4, 5, 6]);
  await game.reload();
  expect(numbers(await ann.type('p'))).toEqual([1, 2, 3]);
  expect(await ann.type('end')).toBe('FIRE|ROSES 7');
  expect(await ann.type('n')).toMatch('no command');
});

test.each([[{ height: 8 }], [{ height: 5, screenReader: true }]])(
  'with %j there is no paging',
  async (capabilities) => {
    const { ann } = await reading(capabilities);

    expect([numbers(ann.output).length, ann.connection.cmdset.has(EvMore)]).toEqual([7, false]);
  },
);

test('any other line closes the pager and runs', async () => {
  const { ann } = await reading();

  expect(await ann.type('say enough')).toBe('You say, "enough"');
  expect(await ann.type('')).toBe('');
});

test('with a custom no-match command installed, q leaves a paged help text', async () => {
  class Huh extends CmdNoMatch {
    func() {
      this.msg('Huh?');
    }
  }
  const game = await testGame({
    game: { noMatch: Huh },
    plugins: [{ name: 'p', help: [{ key: 'story', text: story }] }],
  });
  const ann = game.player('Ann', { capabilities: { height: 5 } });
  expect(await ann.type('help story')).toMatch('Page 1 of');

  expect([await ann.type('q'), await ann.type('q')]).toEqual(['-- Stopped --', 'Huh?']);
});

test('a yes/no question asks until it is answered, and may have a default', async () => {
  class CmdBurn extends Command {
    key = 'burn';
    async func() {
      this.msg(String(await askYesNo(this, 'Sure?', this.args ? { default: false } : {})));
    }
  }
  const ann = (await testGame({ plugins: [{ name: 'p', commands: [CmdBurn] }] })).player('Ann');
  const replies = [];

  for (const line of ['burn', '', 'Y', 'burn it', '']) replies.push(await ann.type(line));

  expect(replies).toEqual([
    'Sure? (yes/no)',
    'Please answer yes or no. (yes/no)',
    'true',
    'Sure? (yes/[no])',
    'false',
  ]);
});
