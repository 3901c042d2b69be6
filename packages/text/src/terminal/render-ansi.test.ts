import { styled, StyledText } from '../styled-text.js';
import { renderAnsi } from './render-ansi.js';

function render(text, depth) {
  return renderAnsi(styled(text), depth).replaceAll('\x1b', '^');
}

test.each([
  ['truecolor', '^[38;2;255;0;0;48;2;0;0;135ma^[0m'],
  ['xterm256', '^[38;5;196;48;5;18ma^[0m'],
  ['ansi', '^[1;31;44ma^[0m'],
  ['none', 'a'],
])('colours fall back to what %s has', (depth, output) => {
  expect(render('|#f00|[#000087a', depth)).toBe(output);
});

test('a grey falls back to the grey ramp', () => {
  expect(render('|#808080a', 'xterm256')).toBe('^[38;5;244ma^[0m');
});

test.each([
  ['|001', '34'],
  ['|533', '1;31'],
  ['|530', '1;33'],
  ['|=a', '30'],
  ['|=h', '1;30'],
  ['|=s', '37'],
  ['|=z', '1;37'],
  ['|[r', '41'],
])('%s keeps its character in 16 colours', (code, sequence) => {
  expect(render(`${code}a`, 'ansi')).toBe(`^[${sequence}ma^[0m`);
});

test('a bright background needs more than 16 colours', () => {
  const text = StyledText.fromRuns([{ text: 'a', bg: 9 }]);

  expect(render(text, 'xterm256')).toBe('^[48;5;9ma^[0m');
  expect(render(text, 'ansi')).toBe('^[41ma^[0m');
});

test('each style replaces the one before', () => {
  expect(render('|r|ua|n|Gb|nc', 'truecolor')).toBe('^[1;4;31ma^[0;32mb^[0mc^[0m');
});

test('unstyled text and links need no codes', () => {
  expect(render('a|/|-|lclook|ltb|le', 'truecolor')).toBe('a\n\tb');
});

test('control characters in the text are dropped', () => {
  expect(render('|Ra\x1b[2J\r\x07\x9b\u202eb', 'ansi')).toBe('^[31ma[2Jb^[0m');
});
