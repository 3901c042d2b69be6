import { parseName } from './name.js';

const COMMAND = { prefix: 'cmd', suffix: 'command' };

test.each([
  ['howl', 'Howl', 'howl', 'howl'],
  ['CmdHowl', 'Howl', 'howl', 'howl'],
  ['HowlCommand', 'Howl', 'howl', 'howl'],
  ['howl.ts', 'Howl', 'howl', 'howl'],
  ['command', 'Command', 'command', 'command'],
  [' full  moon ', 'FullMoon', 'full-moon', 'full moon'],
  ['fullMoon', 'FullMoon', 'full-moon', 'full moon'],
  ['full-moon', 'FullMoon', 'full-moon', 'full-moon'],
  ['full_moon', 'FullMoon', 'full-moon', 'full_moon'],
  ['NPCGuard', 'NPCGuard', 'npc-guard', 'npc guard'],
  ['d20', 'D20', 'd20', 'd20'],
  ['+finger', 'Finger', 'finger', '+finger'],
  ['écouter', 'Écouter', 'écouter', 'écouter'],
])('%j is the class %s, in the file %s, typed as %j', (typed, pascal, kebab, key) => {
  expect(parseName(typed, COMMAND)).toMatchObject({ pascal, kebab, key });
});

test.each([
  ['', 'must begin with a letter'],
  ['--', 'must begin with a letter'],
  ['9lives', 'must begin with a letter'],
  ['a/b', 'it has "/"'],
  ["king's", `it has "'"`],
  ['a\nb', 'it has "\\n"'],
  ['a'.repeat(41), 'longer than 40'],
])('%j is refused', (typed, reason) => {
  expect(() => parseName(typed, COMMAND)).toThrow(reason);
});
