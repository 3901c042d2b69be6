import fc from 'fast-check';
import { compileRegex, RegexError } from './regex.js';
import { matchWildcard, type Range } from './wildcard.js';

function captured(text: string, ranges?: (Range | undefined)[]): unknown {
  return ranges?.map((range) => range && text.slice(range.start, range.end));
}

test.each([
  ['give * to ?*', 'GIVE tea to Ann', ['tea', 'A', 'nn']],
  ['*=*', 'a=b=c', ['a', 'b=c']],
  ['*', '', ['']],
  ['?İ*', '😀İx', ['😀', 'x']],
  ['a\\*', 'a*', []],
  ['a\\*', 'ab', undefined],
  ['ab*ba', 'aba', undefined],
  [`${'*a'.repeat(500)}*b*`, 'a'.repeat(10_000), undefined],
])('wildcard %#', (pattern, text, want) => {
  expect(captured(text, matchWildcard(pattern, text))).toEqual(want);
});

test('a wildcard can heed case', () => {
  expect(matchWildcard('a*', 'Ab', { caseSensitive: true })).toBeUndefined();
});

test('a wildcard captures what a lazy regular expression would', () => {
  const word = (...letters: string[]): fc.Arbitrary<string> =>
    fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
  fc.assert(
    fc.property(word('a', 'b', '*', '?'), word('a', 'b'), (pattern, text) => {
      const source = pattern.replace(/[*?]/g, (sign) => (sign === '*' ? '(.*?)' : '(.)'));
      const want = new RegExp(`^${source}$`).exec(text)?.slice(1);
      expect(captured(text, matchWildcard(pattern, text))).toEqual(want);
    }),
    { numRuns: 2000 },
  );
});

test('a regular expression gives each group, or undefined for one that took no part', () => {
  expect(captured('😀ac', compileRegex('(a)(b)?(c)').match('😀ac'))).toEqual([
    'ac',
    'a',
    undefined,
    'c',
  ]);
});

test.each([
  ['(a)\\1', /Backreferences/],
  ['a(?=b)', /Lookahead/],
  ['(a', /missing closing/],
  ['a{1000}'.repeat(3), /too big/],
  ['(?i)[!-\\x{1d4c0}][!-\\x{1d4c0}]', /too big/],
  ['\\pL'.repeat(50), /too big/],
])('refused regular expression %#', (pattern, message) => {
  expect(() => compileRegex(pattern)).toThrow(RegexError);
  expect(() => compileRegex(pattern)).toThrow(message);
});
