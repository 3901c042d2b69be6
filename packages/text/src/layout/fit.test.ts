import { crop, pad } from './fit.js';

test.each([
  [{}, '|r测|n   '],
  [{ align: 'right' }, '   |r测|n'],
  [{ align: 'center', fill: '|b-' }, '|b-|n|r测|n|b--|n'],
  [{ fill: '-=' }, '|r测|n-=-'],
  [{ fill: '试' }, '|r测|n试 '],
])('padding with %j fills the width exactly', (options, padded) => {
  expect(pad('|r测', 5, options).toMarkup()).toBe(padded);
});

test('padding leaves long lines alone', () => {
  expect(pad('dragon|/a', 3).plain).toBe('dragon\na  ');
});

test.each([
  ['dragon', 6, {}, 'dragon'],
  ['|rdragon', 5, {}, '|rdr|n...'],
  ['dragon', 2, {}, 'dr'],
  ['测试测试', 4, { suffix: '~' }, '测~'],
  ['dragon', 0, {}, ''],
])('%s cropped to %i with %j is %p', (text, width, options, cropped) => {
  expect(crop(text, width, options).toMarkup()).toBe(cropped);
});

test('impossible widths, fills and suffixes are refused', () => {
  expect(() => pad('a', 1e9)).toThrow(RangeError);
  expect(() => crop('a', -1)).toThrow(RangeError);
  expect(() => pad('a', 5, { fill: '' })).toThrow('at least one column');
  expect(() => crop('a', 5, { suffix: '|/' })).toThrow('line break');
});
