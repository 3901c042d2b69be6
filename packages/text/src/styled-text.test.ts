import { displayWidth, stripMarkup, styled, StyledText } from './styled-text.js';

test('runs are tidied into their one spelling', () => {
  const text = StyledText.fromRuns([
    { text: 'a', fg: '#FF0000', bold: false, bg: undefined },
    { text: '', fg: 2 },
    { text: 'b', fg: '#ff0000' },
  ]);

  expect(text.runs).toStrictEqual([{ text: 'ab', fg: '#ff0000' }]);
});

test.each([-1, 256, 1.5, '#f00', 'red'])('the colour %p is refused', (fg) => {
  expect(() => StyledText.fromRuns([{ text: 'a', fg }])).toThrow(RangeError);
});

test('runs cannot bring in a link that markup would refuse', () => {
  const text = StyledText.fromRuns([{ text: 'a', link: { url: 'javascript:x()' } }]);

  expect(text.runs).toEqual([{ text: 'a' }]);
});

test('joining lets no style or bar reach the next part', () => {
  expect(styled('|ra').concat('b|', 'r').runs).toEqual([{ text: 'a', fg: 9 }, { text: 'b|r' }]);
});

test('splitting keeps the style of each part', () => {
  expect(styled('|ra, b|n, , c').split(', ').map(String)).toEqual(['|ra|n', '|rb|n', '', 'c']);
});

test('styled text is safe in a template literal', () => {
  expect(stripMarkup(`${StyledText.fromPlain('a|r|')}red`)).toBe('a|r|red');
});

test('every palette colour can be written as markup', () => {
  for (let fg = 0; fg < 256; fg++) {
    const text = StyledText.fromRuns([{ text: '0', fg }]);
    expect(styled(text.toMarkup()).runs).toEqual(text.runs);
  }
});

test('bold on a dark named colour is written as the bright one', () => {
  expect(StyledText.fromRuns([{ text: 'a', fg: 1, bold: true }]).toMarkup()).toBe('|ra|n');
});

test('FIRE||ROSES shows one bar', () => {
  expect(stripMarkup('FIRE||ROSES')).toBe('FIRE|ROSES');
});

test.each([
  ['|rAnn|n', 3],
  ['천사', 4],
  ['测试', 4],
  ['👩‍👩‍👧', 2],
  ['e\u0301', 1],
  ['a|-b', 6],
  ['one|/three|/two', 5],
])('%s is %i columns wide', (text, width) => {
  expect(displayWidth(text)).toBe(width);
});
