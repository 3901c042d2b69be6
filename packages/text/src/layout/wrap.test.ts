import { renderAnsi } from '../terminal/render-ansi.js';
import { wrap } from './wrap.js';

function wrapped(...args) {
  return wrap(...args).map(String);
}

test('lines break at spaces, and colour carries over', () => {
  expect(wrapped('a |rred  dragon|n sleeps', 6)).toEqual(['a |rred|n', '|rdragon|n', 'sleeps']);
});

test('line breaks and leading indentation are kept', () => {
  expect(wrapped('  one two\n\n|-x', 6)).toEqual(['  one', 'two', '', '    x']);
});

test('only continuation lines hang', () => {
  expect(wrapped('one two\nsix', 5, { indent: 2 })).toEqual(['one', '  two', 'six']);
});

test('a long word breaks between characters, never inside one', () => {
  expect(wrapped('测试👩‍👩‍👧e\u0301e\u0301', 3)).toEqual(['测', '试', '👩‍👩‍👧e\u0301', 'e\u0301']);
});

test('a character wider than the line gets a line to itself', () => {
  expect(wrapped('测试', 1)).toEqual(['测', '试']);
});

test('empty or blank text is one line', () => {
  expect(wrapped('', 3)).toEqual(['']);
  expect(wrapped('        ', 3)).toEqual(['']);
});

test.each([700, 7000])('a rainbow of %i letters gives output linear in its length', (length) => {
  const rainbow = Array.from({ length }, (_, index) => `|${'rygcbm'[index % 6]}x`).join('');

  const output = wrap(rainbow, 78).map((line) => renderAnsi(line, 'xterm256'));

  expect(output.join('\n').length).toBeLessThan(length * 11);
});

test.each([0, -1, 1.5, NaN, Infinity, 10_001])('the width %p is refused', (width) => {
  expect(() => wrap('a', width)).toThrow(`a whole number from 1 to 10000, not ${width}.`);
});

test('an indent that leaves no room is refused', () => {
  expect(() => wrap('a', 4, { indent: 4 })).toThrow(RangeError);
});
