import { Refusal, styled } from 'mudlark';
import { EvEditor } from 'mudlark/evmenu';
import { testGame } from 'mudlark/testing';

class Notes extends EvEditor {
  load() {
    return this.game.db.notes ?? '';
  }
  save(text) {
    if (text.includes('rude')) throw new Refusal('Not that.');
    this.game.db.notes = text;
  }
}

async function editing(notes, Editor = Notes) {
  const game = await testGame();
  const ann = game.player('Ann');
  game.db.notes = notes;
  await game.run(() => Editor.open(ann.character, {}));
  return { game, ann };
}

test.each([
  [['  look', '', ':) hi', '::: w'], 'a\nb\nc\n  look\n\n:) hi\n:w'],
  [[':i 1 top', ':i 5 end'], 'top\na\nb\nc\nend'],
  [[':r 2:3  x y'], 'a\n x y'],
  [[':dd 1:2'], 'c'],
  [[':dd'], 'a\nb'],
  [[':DD'], ''],
  [[':A 1:2 b!', ':I 3 >', ':s 2 b $&'], 'ab!\n$&$&!\n>c'],
  [[':A 1  big cat', ':s "big cat" dog', ':dw c'], 'a dog\nb\n'],
  [[':x 1', ':p 3', ':y 1:2', ':p 1'], 'b\nc\nb\nc\na'],
  [[':fi 1:2', ':fd 1'], 'a\n    b\nc'],
  [['', 'd', ':f'], 'a b c\n\nd'],
  [[':j 1 r = 10', ':j 2 c = 10', ':j 3 x', ':j 3 = 9999'], '         a\n    b\nc'],
  [['dd', 'eeeeee', 'f', ':j f = 10'], 'a  b  c dd\neeeeee f'],
  [['dd', 'eeeeee', ':f = 10'], 'a b c dd\neeeeee'],
  [[':A 1  says "hi"', ':dw  says "hi"'], 'a\nb\nc'],
  [['d', ':dd 1', ':u', ':u', ':uu'], 'a\nb\nc\nd'],
  [['d', ':w', 'e', ':UU'], 'a\nb\nc\nd'],
  [[':dd 9', ':r x', ':zap', ':s nothing here', ':u'], 'a\nb\nc'],
])('%j gives %j', async (lines, text) => {
  const { game, ann } = await editing('a\nb\nc');

  for (const line of [...lines, ':wq']) await ann.type(line);

  expect([ann.output, game.db.notes]).toEqual(['Saved.\nYou leave the editor.', text]);
});

test(':echo stops added lines from being shown back, and starts it again', async () => {
  const { ann } = await editing('');

  await ann.type(':echo');
  expect(await ann.type('one')).toBe('');
  await ann.type(':echo');
  expect(await ann.type('two')).toBe('  2 two');
});

test('quitting with unsaved changes warns, and a refused save keeps the text', async () => {
  const { game, ann } = await editing('');
  await ann.type('rude');

  expect(await ann.type(':q')).toMatch('unsaved changes');
  expect(await ann.type(':wq')).toBe('Not that.');
  expect(() => Notes.open(ann.character, {})).toThrow('unsaved text');
  expect(await ann.type(':')).toBe('  1 rude');
  await ann.type(':q!');

  expect([game.db.notes, await ann.type('say out')]).toEqual(['', 'You say, "out"']);
});

test('the text and its undo history outlast a reload, a dropped link and a restart', async () => {
  const { game: first, ann } = await editing('');
  await ann.type('one');
  const second = await first.reload();
  await ann.type('two');
  await ann.disconnect();

  const game = await second.restart();
  const again = await game.connect();

  expect(await again.type('connect Ann test-password')).toMatch(
    /You are in the editor.*\n {2}1 one\n {2}2 two$/,
  );
  for (const line of [':u', ':wq']) await again.type(line);
  expect(game.db.notes).toBe('one');
});

test("a player's links are made literal, unless the text is code, which is kept as typed", async () => {
  class Code extends Notes {
    isMarkup = false;
  }
  const saved = [];
  for (const Editor of [Notes, Code]) {
    const { game, ann } = await editing('', Editor);
    expect(await ann.type('a|/b')).toBe('  1 a|/b');
    await ann.type(':wq');
    saved.push(game.db.notes);
  }

  expect(saved).toEqual(['a||/b', 'a|/b']);
});

test('a substitution that would pass the limit on size is refused', async () => {
  const { ann } = await editing('a'.repeat(100_000));

  expect(await ann.type(`:s a ${'b'.repeat(30_000)}`)).toMatch(
    'at most 5000 lines and 200000 characters',
  );
});

test("a player cannot piece a link together by editing, nor spoil one on another's line", async () => {
  const { game, ann } = await editing('|lcnorth|ltgo|le');

  for (const line of ['|rquit|gpush|b', ':s 2 r lc', ':s 2 g lt', ':s 2 b le', ':wq'])
    await ann.type(line);

  const links = styled(game.db.notes).runs.flatMap(({ link }) => link ?? []);
  expect(links).toEqual([{ command: 'north' }]);
});

test('a player can quit an editor whose atExit throws', async () => {
  class Broken extends Notes {
    atExit() {
      throw new Error('kaput');
    }
  }
  const game = await testGame({ allowErrors: true });
  const ann = game.player('Ann');
  await game.run(() => Broken.open(ann.character, {}));

  await ann.type(':q!');

  expect(await ann.type('say free')).toMatch('You say');
});
