import { applyBackspaces, LineReader } from './line-reader.js';

const TOO_LONG = Symbol('too long');

function read(bytes, size) {
  const lines = [];
  const reader = new LineReader(6, {
    line: (line) => lines.push(line.toString()),
    tooLong: () => lines.push(TOO_LONG),
  });
  for (let at = 0; at < bytes.length; at += size) reader.feed(bytes.subarray(at, at + size));
  return lines;
}

test.each([
  ['CR LF, CR NUL, CR and LF each end one line', 'a\r\nb\r\0c\rd\n', ['a', 'b', 'c', 'd']],
  ['empty lines count', '\r\n\r\n\n\r\r', ['', '', '', '', '']],
  ['a line with no end yet is held', 'a\nb', ['a']],
  ['a character of several bytes stays whole', '世界\n', ['世界']],
  ['a line over the limit is dropped whole', '1234567890\r\n123456\r\n', [TOO_LONG, '123456']],
])('%s, wherever the packets are split', (_, text, lines) => {
  const bytes = Buffer.from(text);
  for (let size = 1; size <= bytes.length; size++) expect(read(bytes, size)).toEqual(lines);
});

test('backspaces in a line erase what came before them', () => {
  expect(applyBackspaces('\bloko\b\x7fok 🙂\b!')).toBe('look !');
});
