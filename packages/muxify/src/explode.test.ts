import fc from 'fast-check';
import { explode, isMinified, minify } from './index.js';
import { LIMITS } from './problems.js';

test('a long command is spread by its brackets, and a short one is not', () => {
  const long =
    '&f me=[setq(0,1)][if(hasflag(%#,wizard),pemit(%#,Welcome back),pemit(%#,Please wait here))]';
  expect(explode(`${long}\r\nthink add(1,2)`).split('\n')).toEqual([
    '&f me=',
    '  [setq(0,1)]',
    '  [if(',
    '    hasflag(%#,wizard),',
    '    pemit(%#,Welcome back),',
    '    pemit(%#,Please wait here)',
    '  )]',
    '',
    'think add(1,2)',
  ]);
});

test('minifying exploded code gives the original back', () => {
  const atom = fc.constantFrom(
    ...'()[]{},;=%\\/*:- \t\u00a0é😀',
    ...['//', ' /*', '*/', '@@', '@@(', 'def a {', ':a:', 'some words', '&attr me=', '[f(', ')]'],
  );
  const { text } = fc.letrec<{ text: string; group: string }>((tie) => ({
    text: fc
      .array(fc.oneof({ maxDepth: 4 }, atom, atom, atom, tie('group')), { maxLength: 12 })
      .map((parts) => parts.join('')),
    group: fc
      .tuple(fc.constantFrom('()', '[]', '{}'), tie('text'))
      .map(([pair, inside]) => pair[0] + inside + pair[1]),
  }));
  const command = text.map((each) => each.trimStart()).filter((each) => each !== '');
  fc.assert(
    fc.property(fc.array(command, { maxLength: 3 }), (commands) => {
      const code = commands.join('\n');
      expect(minify(explode(code)).code).toBe(code);
    }),
    { seed: 1991, numRuns: 2000 },
  );
});

test('only minified code is exploded', () => {
  expect(['a\n\nb', 'a\n b', '// a', 'def a {}'].map(isMinified)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(() => explode('a\n  b')).toThrow('Line 2: Minified code has no indented lines');
});

test('deep nesting stops being indented', () => {
  const code = `${'f('.repeat(100_000)}${')'.repeat(100_000)}`;
  const exploded = explode(code);
  expect(exploded.split('\n').length).toBeLessThanOrEqual(2 * LIMITS.indentDepth);
  expect(minify(exploded).code).toBe(code);
});

test.each(['/', ' ', '][', '; '])('a flood of %j', (unit) => {
  const code = `a ${unit.repeat(100_000)}`;
  expect(minify(explode(code)).code).toBe(code);
});

test('a result too large to minify again is refused', () => {
  const code = `a\n${'f('.repeat(19)}${','.repeat(200_000)}${')'.repeat(19)}`;
  expect(() => explode(code)).toThrow('Line 2: The exploded code passes the limit');
});
