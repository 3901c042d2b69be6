import { Command, Refusal, stripMarkup } from 'mudlark';
import { ArgumentParser } from 'mudlark/unix-command';

const SWITCH = { action: 'storeTrue' };
const command = Object.assign(new Command(), { key: 'try' });
const parserOf = (...list) =>
  list.reduce((parser, each) => parser.addArgument(...[each].flat()), new ArgumentParser());

/** The options, 'help', or the cause of the refusal. */
function read(parser, line) {
  try {
    const result = parser.parse(command, line);
    return result.wantsHelp ? 'help' : result.opts;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return stripMarkup(error.message).split('\n')[0];
  }
}

describe('as in Python 3.11', () => {
  const copy = parserOf(['from', { nargs: '+' }], 'to', ['-v', SWITCH]);
  const warp = parserOf('x', ['z', { nargs: '?' }], ['-v', SWITCH], ['--via', { nargs: 2 }]);
  const odd = parserOf(['-1', SWITCH], ['-foo'], ['-f'], ['--num'], ['--number']);

  test.each([
    ['a b c', copy, { from: ['a', 'b'], to: 'c' }],
    ['a -v b', copy, { from: ['a'], to: 'b' }],
    ['a -- -v', copy, { from: ['a'], to: '-v', v: false }],
    ['a b --', copy, { from: ['a'], to: 'b' }],
    ['-v 1 2', warp, { x: '1', z: '2' }],
    ['"-x y"', warp, { x: '-x y' }],
    ['-.5', warp, { x: '-.5' }],
    ['-1 -foo a -fb', odd, { 1: true, foo: 'a', f: 'b' }],
    ['--num= --numb 2', odd, { num: '', number: '2' }],
  ])('%s is accepted', (line, parser, opts) => {
    expect(read(parser, line)).toMatchObject(opts);
  });

  test.each([
    ['a b -v c', copy, '"c" was not expected there.'],
    ['a b -v --', copy, '"--" was not expected there.'],
    ['1 -v 2', warp, '"2" was not expected there.'],
    ['1 --via=2 3', warp, '--via needs 2 values.'],
    ['1 --via 2 -- 3', warp, '--via needs 2 values.'],
    ['-1e3', warp, 'There is no option "-1e3".'],
    ['-f -2', odd, '-f needs a value.'],
    ['-fo', odd, '"-fo" could be any of: -foo, -f.'],
  ])('%s is refused', (line, parser, cause) => {
    expect(read(parser, line)).toBe(cause);
  });

  test('a default or const that is a string is converted', () => {
    const parser = parserOf(['-n', { type: 'int', nargs: '?', default: '1', const: '2' }]);

    expect([read(parser, ''), read(parser, '-n')]).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test('append adds to a copy of its default', () => {
    const parser = parserOf(['-t', { action: 'append', default: ['a'] }]);
    read(parser, '').t.push('spoilt');

    expect(read(parser, '-tb -tc')).toEqual({ t: ['a', 'b', 'c'] });
    expect(read(parser, '')).toEqual({ t: ['a'] });
  });
});

describe('unlike Python 3.11', () => {
  test('only the first -- is dropped', () => {
    expect(read(parserOf('a', 'b'), '-- x --')).toEqual({ a: 'x', b: '--' });
  });

  test('an option that is given its default still counts in its group', () => {
    const parser = new ArgumentParser().addExclusiveGroup((group) =>
      group.addArgument('-n', { type: 'int', default: 1 }).addArgument('--all', SWITCH),
    );

    expect(read(parser, '-n 1 --all')).toBe('-n and --all cannot be used together.');
  });

  test('a * positional with choices may be empty', () => {
    expect(read(parserOf(['a', { nargs: '*', choices: ['x'] }]), '')).toEqual({ a: [] });
  });

  test('nothing is converted for a malformed line or a call for help', () => {
    const seen = [];
    const parser = parserOf(['a', { type: (text) => seen.push(text) }]);

    expect([read(parser, 'x -h'), read(parser, 'x y')]).toEqual(['help', expect.any(String)]);
    expect(seen).toEqual([]);
  });
});

describe('types', () => {
  const as = (type, text) => read(parserOf(['-x', { type }]), `-x="${text}"`);

  test.each([
    ['int', '1_000', 1000],
    ['int', '-0', 0],
    ['float', '5.', 5],
    ['float', '-1E-2', -0.01],
  ])('the %s %s is %d', (type, text, value) => {
    expect(as(type, text).x).toBe(value);
  });

  test.each([
    ['90', 90],
    ['90s', 90],
    ['5m', 300],
    ['1h30m', 5400],
    ['1H 30M', 5400],
    ['1.5h', 5400],
    ['2d', 172_800],
    ['1w', 604_800],
  ])('the duration %s is %d seconds', (text, seconds) => {
    expect(as('duration', text).x.as('seconds')).toBe(seconds);
  });

  test.each([
    ...['', '0x10', '1e3', '1__0', '9007199254740993'].map((text) => ['int', text]),
    ...['', '.', 'nan', 'inf', 'Infinity', '1e999'].map((text) => ['float', text]),
    ...['', '-5', '1h30', '5m5m', '5y', '99999999999w'].map((text) => ['duration', text]),
  ])('the %s "%s" is refused', (type, text) => {
    expect(as(type, text)).toMatch(/^-x must be a /);
  });

  test('there is no object to find without a character', () => {
    expect(as('object', 'lamp')).toBe('You must be playing a character to look for "lamp".');
  });
});

describe('what phones type', () => {
  const parser = parserOf(['w', { nargs: '*' }], ['-a', '--age'], ['-r', SWITCH], ['-f', SWITCH]);

  test.each([
    ['“old oak” ‘tall elm’ „Eiche“', { w: ['old oak', 'tall elm', 'Eiche'] }],
    ['king’s ‘queen’s rose’', { w: ['king’s', 'queen’s rose'] }],
    [`"a “b”" '‘c’'`, { w: ['a “b”', '‘c’'] }],
    ['—age 5', { age: '5' }],
    ['—ag=“a b”', { age: 'a b' }],
    ['–age –5', { age: '-5' }],
    ['–rf –a5', { r: true, f: true, age: '5' }],
    ['wait — what', { w: ['wait', '—', 'what'] }],
    ['— -r', { w: ['-r'], r: false }],
    ['"—age" -- —age', { w: ['—age', '—age'] }],
  ])('%s', (line, opts) => {
    expect(read(parser, line)).toMatchObject(opts);
  });
});

describe('sub-commands', () => {
  const bank = parserOf(['-q', SWITCH]).addSubcommands('action', {
    deposit: parserOf(['amount', { type: 'int' }]),
    vault: new ArgumentParser().addSubcommands('verb', { open: parserOf(['--key']) }),
  });

  test('they nest, and are optional unless required', () => {
    expect(read(bank, '-q vault open --key k')).toEqual({
      q: true,
      action: 'vault',
      verb: 'open',
      key: 'k',
    });
    expect(read(bank, '')).toStrictEqual({ q: false, action: undefined });
  });

  test('each has its own usage and help', () => {
    const { help } = bank.parse(command, 'vault open -h');

    expect(() => bank.parse(command, 'deposit x')).toThrow('Usage: try deposit [-h] amount');
    expect(help.render({ width: 78 }).plain).toMatch(/^Usage: try vault open \[-h\] \[--key KEY\]/);
  });

  test('an unknown one gets a suggestion', () => {
    expect(read(bank, 'depost 5')).toBe(
      'action must be one of deposit, vault, not "depost". Did you mean "deposit"?',
    );
    expect(read(bank, 'constructor')).toMatch(/^action must be one of/);
  });

  test('hasFlag knows their flags', () => {
    expect(bank.hasFlag('vault open --key k')).toBe(true);
  });
});

describe('hasFlag', () => {
  const parser = parserOf(
    ['-a', '--age'],
    ['-n', { type: 'int' }],
    ...['-r', '-f', '-i'].map((flag) => [flag, SWITCH]),
  );

  test.each([
    ...['-h', 'x --help', '--age=5', '--ag 5', '-n20', '-n=x', '-n', '-rf x', '-rn2', '—age 5'],
    ...['–rf', "king's sword -r"],
  ])('%s has one', (line) => {
    expect(parser.hasFlag(line)).toBe(true);
  });

  test.each([
    ...['', "king's sword", 'half-elf -ish', '-hero', '-nope', 'a - b', 'a -- b', 'a — b', '-5'],
    ...['--colour', '--=', '"a -r b"', '"-r"', 'x-r', 'x\\'],
  ])('"%s" has none', (line) => {
    expect(parser.hasFlag(line)).toBe(false);
  });
});

describe('limits', () => {
  const parser = parserOf(
    ['w', { nargs: '*' }],
    ['-v', { action: 'count' }],
    ['-n', { type: 'float' }],
  );

  test('a line may have 256 words and 16,384 characters', () => {
    expect(read(parser, 'a '.repeat(256)).w).toHaveLength(256);
    expect(read(parser, 'a '.repeat(257))).toMatch(/limit is 256 words/);
    expect(read(parser, `-${'v'.repeat(16_383)}`).v).toBe(16_383);
    expect(read(parser, 'a'.repeat(16_385))).toMatch(/limit is 16384 characters/);
  });

  test('a long word is cut short when it is echoed', () => {
    expect(read(parser, `-n ${'1'.repeat(16_000)}x`).length).toBeLessThan(100);
  });
});

test.each([
  [['a', 'b'], /one name, or flags/],
  [['a', '-b'], /one name, or flags/],
  [['--'], /one name, or flags/],
  [['-h'], /already in use/],
  [['a', SWITCH], /needs a flag/],
  [['a', { required: false }], /is a positional/],
  [['-a', { action: 'store_true' }], /one of these actions/],
  [['-a', { type: 'integer' }], /one of these types/],
  [['-a', { nargs: 0 }], /nargs/],
  [['-a', { action: 'count', type: 'int' }], /takes no value/],
  [['-a', { action: 'storeConst' }], /const/],
  [['-a', { search: { global: true } }], /type: 'object'/],
])('the declaration %j is a mistake', (declaration, message) => {
  expect(() => parserOf(declaration)).toThrow(message);
});

test('so is a required member of a group, or a positional after sub-commands', () => {
  expect(() => parserOf().addExclusiveGroup((group) => group.addArgument('a'))).toThrow(/optional/);
  expect(() => parserOf().addSubcommands('a', {}).addArgument('b')).toThrow(/cannot follow/);
});
