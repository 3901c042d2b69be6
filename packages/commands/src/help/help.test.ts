import { dedent, displayWidth } from 'mudlark';
import * as commands from 'mudlark/commands';
import { cast, gameFolder, play } from '../../../../test/support/play.js';
import { markdownToMarkup } from './markdown.js';

const COMBAT = `---
aliases: fighting
---
Hit it until it **stops**,
then \`loot <thing>\`. See [the rules](rules.md).

## Parrying
Hold the sword up.

### Riposte
Strike back.
`;

const withFiles = () =>
  cast({
    folder: gameFolder({
      'world/help/war/close-combat.md': COMBAT,
      'world/help/plot.md': '---\nlocks: read:perm(Builder)\n---\nThe butler hid the sword.',
    }).folder,
  });

test('a topic that is not listed is left out of the index, but can be read', async () => {
  const help = [{ key: 'sextant', text: 'Brass.', category: 'Tools', isListed: false }];
  const { ann } = await cast({ plugins: [{ name: 'tools', help }] });

  expect(await ann.type('help')).not.toContain('sextant');
  expect(await ann.type('help tools')).toContain('sextant');
  expect(await ann.type('help sextant')).toContain('Brass.');
});

test('the index lists only what the reader can use just now', async () => {
  const { ann, bea } = await withFiles();

  expect(await ann.type('help')).toMatch(/^War: close combat$/m);
  expect([ann.output, await ann.type('help dig')].join()).not.toMatch(/plot|Building|Make a room/);
  expect(await bea.type('help building')).toMatch(/^Building: alias, /);
});

test('every command has help, written to fit a plain terminal', () => {
  const all = Object.entries(commands).flatMap(([name, Class]) =>
    name.startsWith('Cmd') ? new Class() : [],
  );

  const poor = all.filter(
    ({ help }) => !/^[A-Z][^\n]*\.(\n|$)/.test(dedent(help)) || displayWidth(dedent(help)) > 78,
  );

  expect(poor.map(({ key }) => key)).toEqual([]);
});

test.each([
  [
    'help fighting',
    'close combat (also fighting)\nHit it until it stops, then loot <thing>. See the rules.\n\nMore: close combat/parrying',
  ],
  ['help close combat/par/rip', 'close combat/parrying/riposte\nStrike back.'],
  ['help/search sword', 'It is mentioned in: close combat.'],
  ['help fihgting', 'There is no help for "fihgting".\nDid you mean fighting?'],
  ['help butler', 'There is no help for "butler".'],
])('"%s"', async (line, reply) => {
  const { ann, bea } = await withFiles();
  // What a builder has searched must not show up for a player.
  await bea.type('help butler');

  expect(await ann.type(line)).toBe(reply);
});

test('a topic is written in the editor, and found by what it says', async () => {
  const { bea, ann } = await cast();

  await play(
    bea,
    'sethelp/edit tides;ebb, lore',
    'The moon pulls.',
    '## Springs',
    'Twice a month.',
    ':wq',
  );

  expect([await ann.type('help ebb/springs'), await ann.type('help moon')]).toEqual([
    'tides/springs\nTwice a month.',
    expect.stringMatching('mentioned in: tides'),
  ]);
  expect(await bea.type('sethelp tides = Oops')).toMatch('That topic exists');
});

test("a mistake in a help file's front matter gives its line", async () => {
  const { folder } = gameFolder({ 'world/help/a.md': '---\nkey: a\ncatgory: b\n---\nText' });

  await expect(cast({ folder })).rejects.toThrow(
    'world/help/a.md:3: "catgory" means nothing here. Did you mean "category"?',
  );
});

test.each([
  ['a|b & "c" \\*', 'a||b & "c" *'],
  ['- one\n- two\n  - deep', '  - one\n  - two\n    - deep'],
  ['```\nx | y\n```', '  x || y'],
  ['<https://example.com> <!-- note -->', '|luhttps://example.com|lthttps://example.com|le'],
])('the Markdown %j becomes %j', (markdown, markup) => {
  expect(markdownToMarkup(markdown)).toBe(markup);
});

test('an item of a list wraps under its own first word', async () => {
  const { game, admin } = await cast();
  await admin.type('sethelp rules = - Be kind to everyone you meet.');

  const ann = game.player('Ann', { capabilities: { width: 20 } });

  expect(await ann.type('help rules')).toBe('rules\n- Be kind to\n  everyone you meet.');
});
