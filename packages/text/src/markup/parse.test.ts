import { parseMarkup } from './parse.js';

test.each([
  ['|ia|Ib', 'italic'],
  ['|ua|Ub', 'underline'],
  ['|sa|Sb', 'strike'],
  ['|ha|Hb', 'bold'],
  ['|^a|nb', 'blink'],
])('%s turns %s on and off', (markup, flag) => {
  expect(parseMarkup(markup)).toStrictEqual([{ text: 'a', [flag]: true }, { text: 'b' }]);
});

test('brightness carries to |!G, but does not make other colours bold', () => {
  expect(parseMarkup('|r|530a|!Gb')).toEqual([
    { text: 'a', fg: 214 },
    { text: 'b', fg: 10 },
  ]);
});

test('a link covers its label, whatever its colours', () => {
  const link = { command: 'say a|b' };

  expect(parseMarkup('|lcsay a||b|ltx|ry|lez')).toEqual([
    { text: 'x', link },
    { text: 'y', fg: 9, link },
    { text: 'z', fg: 9 },
  ]);
});

test('a link sends one line only', () => {
  expect(parseMarkup('|lca|/b|ltx|le')).toEqual([{ text: 'x', link: { command: 'ab' } }]);
});

test.each(['http://example.com', 'https://example.com/?a=b'])('%s can be linked', (url) => {
  expect(parseMarkup(`|lu${url}|ltsite|le`)).toEqual([{ text: 'site', link: { url } }]);
});

test.each(['javascript:x()', 'file:///a', '//example.com', ''])('%p leaves only a label', (url) => {
  expect(parseMarkup(`|lu${url}|ltsite|le`)).toEqual([{ text: 'site' }]);
});

test.each(['|lclook', '|lclook|ltLook', '|lclook|le', '|ltLook|le'])('%s is literal', (text) => {
  expect(parseMarkup(text)).toEqual([{ text }]);
});

test('a link still works after thousands that never finished', () => {
  const unfinished = '|lca|ltb'.repeat(20_000);

  expect(parseMarkup(`${unfinished}|lcgo|ltGo|le`)).toEqual([
    { text: unfinished },
    { text: 'Go', link: { command: 'go' } },
  ]);
});
