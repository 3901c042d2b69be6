import { minify } from './index.js';
import { LIMITS } from './problems.js';

const code = (...lines: string[]) => minify(lines.join('\n')).code;

describe('lines', () => {
  test.each([
    ['a line at column 0 starts a command', 'think a\nthink b', 'think a\nthink b'],
    ['indented lines join with no space', '&a me=\n  one\n\ttwo', '&a me=onetwo'],
    ['trailing spaces are kept', '&a me=one  \n  two', '&a me=one  two'],
    ['a closing bracket continues', '&a me={[f(\n  1\n)\n]\n}', '&a me={[f(1)]}'],
    ['blanks and comments may stand inside', 'a\n\n \n// b\n/* c */\n@@ d\n  e', 'ae'],
    ['a lone - ends a command', 'a\n-\n  b\n- \nc', 'a\nb\nc'],
    ['an indented - is code', 'repeat(\n  -\n  , 5)', 'repeat(-, 5)'],
    ['no-break spaces indent', 'a\n\u00a0\u00a0b', 'ab'],
    ['a byte-order mark is not indentation', '\uFEFFdef a { 1 }\n:a:', '1'],
    ['nothing gives nothing', '\n// a\n', ''],
  ])('%s', (_, source, expected) => expect(code(source)).toBe(expected));

  test.each(['\n', '\r', '\r\n'])('%j ends a line', (end) => {
    const { commands } = minify(['&a me= // why', '  f(', '  1)', 'think b'].join(end));
    expect(commands).toEqual([
      { line: 1, text: '&a me=f(1)' },
      { line: 4, text: 'think b' },
    ]);
  });
});

describe('comments', () => {
  test.each(['for @Ann', '====== A ======', '-- (a) [b {c', '0: input', 'http://a // b', '/* a'])(
    'may hold %s',
    (text) => {
      const source = `/* ${text} */\n/*\n${text}\n*/\n// ${text}\n@@ ${text}\nthink a // ${text}`;
      expect(minify(source)).toMatchObject({ code: 'think a', warnings: [] });
    },
  );

  test.each([
    ['/*tight*/\na', 'a'],
    ['a /* b */ c', 'a c'],
    ['a /* b */ \n  c', 'ac'],
    ['a\n/* b */ c', 'a\nc'],
    ['a\n  /* b\n*/ c', 'ac'],
    ['a /* b\n*/ c', 'ac'],
    ['/* a *//* b */c', 'c'],
    ['// /*\na', 'a'],
  ])('%j gives %j', (source, expected) => expect(code(source)).toBe(expected));

  test.each([
    '&c me=$+set */*:think %0',
    'think match(%0, */*) and */*',
    'think lattr(obj/c.x/*)',
    'think http://example.com/*',
    'think switch(%0, /*, a, /*/*, b, /*)',
    'think edit(%0, //, /)',
    '@@(a note)',
    'think @@ a',
  ])('%s is code', (line) => expect(code(line)).toBe(line));

  test('a switch pattern may start a line', () => {
    expect(code('switch(%0,', '  /*, a)')).toBe('switch(%0,/*, a)');
  });
});

describe('definitions', () => {
  test('they may span lines, hold comments and braces, and use each other in any order', () => {
    const source = [':b::b:', 'def a {', '  #36 // the } roller', '}', 'def b { {:a:} $& }'];
    expect(code(...source)).toBe('{#36} $&{#36} $&');
  });

  test('other colons are left alone', () => {
    expect(code('def a { 1 }', '12:30:a: :constructor: :a:a:')).toBe('12:301 :constructor: 1a:');
  });
});

describe('faults', () => {
  test.each([
    ['a\n  b /* c\nd', 'Line 2: This comment is never closed'],
    ['a\ndef b {\n c', 'Line 2: "def b" is never closed'],
    ['def a {\n} b', 'Line 2: Move what follows'],
    ['def a { 1 }\ndef a { 2 }', 'Line 2: "a" is already defined, on line 1'],
    ['def a { :b: }\ndef b { :a: }\n:a:', 'Line 1: "a" is defined in terms of itself: a → b → a'],
  ])('%j is an error', (source, message) => expect(() => minify(source)).toThrow(message));

  test('unbalanced brackets are a warning, and the code stays as written', () => {
    expect(minify('a(\n  b.)]\n  )\nc\n  [d\ne(]\nf %( \\[')).toMatchObject({
      code: 'a(b.)])\nc[d\ne(]\nf %( \\[',
      warnings: [
        { line: 2, message: 'A "]" closes nothing.' },
        { line: 5, message: 'A "[" is never closed.' },
        { line: 6, message: 'A "]" stands where ")" was expected.' },
      ],
    });
  });
});

describe('limits', () => {
  const chain = (length: number, uses: number, last: string) => [
    ...Array.from({ length }, (_, n) => `def d${n} { ${`:d${n + 1}:`.repeat(uses)} }`),
    `def d${length} { ${last} }`,
    'think :d0:',
  ];

  test('definitions cannot run away', () => {
    expect(() => code(...chain(30, 2, 'ha'))).toThrow(/^Line \d+: .* 4,000,000 characters/);
    expect(() => code(...chain(10_000, 1, 'ha'))).toThrow('Line 33: Definitions may nest only');
    expect(code(...chain(30, 9, ''))).toBe('think ');
  });

  test('too large a source names the line', () => {
    expect(() => code('a', 'b'.repeat(LIMITS.characters))).toThrow('Line 2: The source passes');
  });

  // Quadratic work on any of these would outlast the test's time limit.
  test.each(['(', ' ', ':', ':a', '/*', ' /**/', '\n a', ' /*,'])('a flood of %j', (unit) => {
    expect(minify(`a${unit.repeat(300_000)}b`).commands).toHaveLength(1);
  });
});
