import { LineEditor } from './line-editor.js';

const [UP, DOWN, RIGHT, LEFT] = ['A', 'B', 'C', 'D'].map((letter) => `\x1b[${letter}`);

function newEditor() {
  const lines = [];
  const editor = new LineEditor(20, {
    line: (text) => lines.push(text),
    tooLong: () => lines.push('(too long)'),
    quit: () => lines.push('(quit)'),
  });
  return { editor, lines };
}

test.each([
  ['any line end', 'a\rb\r\nc\n\r', ['a', 'b', 'c', '']],
  ['backspace', '\x7flo🙂\x7fok\r', ['look']],
  ['arrows', `lk${LEFT}${LEFT}${LEFT}${RIGHT}o\x1bODo\r`, ['look']],
  ['home, delete and end', 'xlo\x1b[H\x1b[3~\x05ok\r', ['look']],
  ['erasing a word or the line', 'no\x15get the  \x17box\r', ['get box']],
  ['history', `a\rb\r${UP}${UP}${UP}${DOWN}!\r`, ['a', 'b', 'b!']],
  ['keys that mean nothing', 'lo\x1b[1;5C\x1b[200~\x1a\0ok\r', ['look']],
  ['a long line', `${'é'.repeat(11)}\r${'x'.repeat(30)}\rok\r`, ['(too long)', '(too long)', 'ok']],
  ['Ctrl-D', 'a\x04\r\x04', ['a', '(quit)']],
])('%s works in one packet and key by key', (_, keys, expected) => {
  for (const packets of [[keys], [...keys]]) {
    const { editor, lines } = newEditor();
    for (const packet of packets) editor.feed(packet);
    expect(lines).toEqual(expected);
  }
});

test('a hidden line is neither drawn nor recalled', () => {
  const { editor, lines } = newEditor();
  editor.isHidden = true;
  editor.feed('secret');
  expect(editor.draw(80)).toBe('');

  editor.feed('\r');
  editor.isHidden = false;
  editor.feed(`${UP}\r`);

  expect(lines).toEqual(['secret', '']);
});

test('a line wider than its room shows the part around the cursor', () => {
  const { editor } = newEditor();
  editor.feed('abc测试de');
  expect(editor.draw(5)).toBe('试de');

  editor.feed(`\x01${RIGHT}`);
  expect(editor.draw(5)).toBe('abc测\x1b[4D');
});
