import { definePlugin } from 'mudlark';
import { testGame } from 'mudlark/testing';

test('a plugin hears when a character is taken and left, while it is in its room', async () => {
  const heard: string[] = [];
  const note =
    (what: string) =>
    ({ object, account }) =>
      heard.push(`${account.key} ${what} ${object.location ? 'somewhere' : 'nowhere'}`);
  const events = { puppet: note('came'), unpuppet: note('left') };
  const game = await testGame({ plugins: [{ default: definePlugin({ name: 'door', events }) }] });

  const ann = game.player('Ann');
  await game.reload();
  await ann.type('quit');

  expect(heard).toEqual(['Ann came somewhere', 'Ann left somewhere']);
});
