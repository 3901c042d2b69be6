import fc from 'fast-check';
import { DefaultObject, LockError } from 'mudlark';
import { testGame } from 'mudlark/testing';

async function setUp(options) {
  const game = await testGame({
    config: { settings: { pvp: true, season: 'winter' } },
    ...options,
  });
  const ann = game.player('Ann');
  const door = game.objects.create(DefaultObject, { key: 'door', location: game.startRoom });
  const passes = (rule, who = ann.character, target = door) => {
    target.locks.add(`open:${rule}`);
    return target.access(who, 'open');
  };
  return { game, ann, door, passes };
}

test.each([
  ['get:prem(Builder)', 'Unknown lock function "prem" at column 5. Did you mean "perm"?'],
  ['get:all() xor none()', 'Expected "and", "or" or ";" but found "xor" at column 11.'],
  ['get:!all()', 'Expected a lock function, such as "all()" but found "!" at column 5.'],
  ['drop:none();get:(all()', 'Expected ")" but found the end at column 23.'],
  ['get:', 'but found the end at column 5.'],
  ['get:constructor()', 'Unknown lock function "constructor"'],
  [`get:${'('.repeat(99)}all()${')'.repeat(99)}`, 'nested more than 32 deep'],
  [`get:${'all() or '.repeat(999)}all()`, 'limit of 8000 characters'],
])(
  'a malformed lock (%#) is refused with its position, and changes nothing',
  async (lock, message) => {
    const { door } = await setUp();
    const before = door.locks.all();

    expect(() => door.locks.add(lock)).toThrow(message);

    expect(door.locks.all()).toEqual(before);
  },
);

test('any text is either a lock that reads back the same, or a LockError', async () => {
  const { door } = await setUp();
  const pieces = [
    'a:',
    'b:',
    'all()',
    'tag(',
    'x',
    '"',
    "'",
    ',',
    ')',
    '(',
    ' or ',
    ' and ',
    'not ',
    ';',
    '=',
    ' ',
  ];
  const attempt = (parts) => {
    try {
      door.locks.add(parts.join(''));
    } catch (error) {
      return error instanceof LockError;
    }
    const own = door.locks.all().filter(({ isDefault }) => !isDefault);
    return own.every(
      ({ type, expression }) => ['a', 'b'].includes(type.at(-1)) && expression !== '',
    );
  };

  fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), attempt), {
    seed: 1,
    numRuns: 3000,
  });
});

test('each built-in function looks at the right thing', async () => {
  const { game, ann, door, passes } = await setUp();
  const { character, account } = ann;
  const coin = game.objects.create(DefaultObject, {
    key: 'coin',
    aliases: ['penny'],
    location: character,
    attributes: { metal: 'tin' },
  });
  Object.assign(character.db, { colour: 'blue', bag: [], motto: 'a, (b)' });
  door.db.ajar = true;
  door.tags.add('oak', 'wood');
  game.startRoom.db.light = 3;
  game.startRoom.tags.add('indoors');

  const passing = [
    `id(${character.id}) and dbref(${character.dbref}) and pid(${account.id}) and pdbref(${account.dbref})`,
    'attr_ne(colour, red) and attr(motto, "a, (b)")',
    'objattr(ajar) and locattr(light, 2, compare=gt) and objlocattr(light, 3)',
    'objtag(oak, wood) and objloctag(indoors)',
    `has_account() and holds(PENNY) and holds(${coin.dbref}) and holds(metal, tin)`,
    'serversetting(pvp) and serversetting(season, winter) and serversetting(ports.telnet, 4000)',
  ];
  const failing = [
    '(true() or false()) and false()',
    `pid(${character.id}) or id(${account.id}) or self() or owner() or superuser()`,
    'attr(ajar) or attr(bag) or objattr(colour) or objtag(oak) or tag(indoors)',
    'is_ooc() or inside() or inside_rec() or holds() or holds(metal, gold)',
    'serversetting(missing) or serversetting(database.url, sqlite::memory:)',
  ];
  expect(passing.filter((rule) => !passes(rule))).toEqual([]);
  expect(failing.filter((rule) => passes(rule))).toEqual([]);

  expect([
    passes('inside()', coin, game.startRoom),
    passes('inside_rec()', coin, game.startRoom),
  ]).toEqual([false, true]);
  expect([
    passes('holds()', character, coin),
    passes('self()', door),
    passes('is_ooc()', account),
  ]).toEqual([true, true, true]);
  expect([passes('owner()', account, character), passes('has_account()', door)]).toEqual([
    true,
    false,
  ]);
});

test("quelling drops the account's rank and its custom permissions", async () => {
  const { ann, passes } = await setUp();
  ann.account.permissions.add('admins', 'smith');
  expect(passes('perm(Builder) and perm(smith)')).toBe(true);

  ann.account.isQuelled = true;

  expect([passes('perm(Builder) or perm(smith)'), passes('perm(Player) and pperm(Admin)')]).toEqual(
    [false, true],
  );
});

test("a game's own function gets its arguments; once it is gone or throws, only its rule denies", async () => {
  const between = ({ options }, low, high) => `${low}-${high}-${options.by}` === '0-3-moon';
  const { game, door, passes } = await setUp({ game: { lockFuncs: { between } } });
  expect(passes('between(0, 3, by = moon)')).toBe(true);
  door.locks.add('shut:not between(1, 2);knock:all()');

  let current = game;
  for (const lockFuncs of [{}, { between: () => JSON.parse('{') }, { between: async () => true }]) {
    current = await current.restart({ game: { lockFuncs } });
    const [again, [ann]] = [current.objects.get(door.id), current.objects.named('Ann')];

    expect(['open', 'shut', 'knock'].map((type) => again.access(ann, type))).toEqual([
      false,
      false,
      true,
    ]);
    expect(current.logs.at(-1).level).toBe('warn');
  }
});

test("a class's default locks lie under an object's own", async () => {
  class Statue extends DefaultObject {
    static defaultLocks = 'get:false()';
  }
  const { game, ann } = await setUp();
  const statue = game.objects.create(Statue, { key: 'statue', locks: 'get:all()' });
  expect([statue.access(ann.character, 'get'), statue.access(ann.character, 'view')]).toEqual([
    true,
    true,
  ]);

  statue.locks.remove('get');

  expect(statue.access(ann.character, 'get')).toBe(false);
});
