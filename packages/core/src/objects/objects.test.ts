import { DefaultCharacter, DefaultExit, DefaultObject, DefaultRoom } from 'mudlark';
import { testGame } from 'mudlark/testing';

async function setUp(options) {
  const game = await testGame(options);
  const make = (key, more, Class = DefaultObject) =>
    game.objects.create(Class, { key, location: game.startRoom, ...more });
  const attic = game.objects.create(DefaultRoom, { key: 'Attic' });
  const up = make('up', { destination: attic }, DefaultExit);
  const down = make('down', { location: attic, destination: game.startRoom }, DefaultExit);
  return { game, make, attic, up, down };
}

/** A subclass that notes each call of the named hooks in `calls`. */
function spying(Base, calls, hooks) {
  class Spy extends Base {}
  Object.defineProperty(Spy, 'name', { value: `Spy${Base.name}` });
  for (const hook of hooks) {
    Spy.prototype[hook] = function (...args) {
      calls.push(`${this.key}.${hook}`);
      return this.db.veto === hook ? false : Base.prototype[hook].apply(this, args);
    };
  }
  return Spy;
}

describe('moving', () => {
  async function spied() {
    const calls = [];
    const { game, attic, up } = await setUp();
    const Room = spying(DefaultRoom, calls, [
      'atPreObjectLeave',
      'atPreObjectReceive',
      'atObjectLeave',
      'atObjectReceive',
    ]);
    for (const room of [game.startRoom, attic]) room.swapTypeclass(Room);
    up.swapTypeclass(
      spying(DefaultExit, calls, ['atTraverse', 'atPostTraverse', 'atFailedTraverse']),
    );
    const typeclass = spying(DefaultCharacter, calls, [
      'atPreMove',
      'announceMoveFrom',
      'announceMoveTo',
      'atPostMove',
    ]);
    const ann = game.player('Ann', { typeclass });
    calls.length = 0;
    return { game, attic, up, ann, calls };
  }

  test("calls Evennia's hooks in Evennia's order", async () => {
    const { ann, calls } = await spied();

    expect(await ann.type('up')).toMatch(/^Attic\n/);

    expect(calls.join(' ')).toBe(
      'up.atTraverse Ann.atPreMove Limbo.atPreObjectLeave Attic.atPreObjectReceive Limbo.atObjectLeave ' +
        'Ann.announceMoveFrom Ann.announceMoveTo Attic.atObjectReceive Ann.atPostMove up.atPostTraverse',
    );
  });

  test.each([
    ['Ann', 'atPreMove'],
    ['Limbo', 'atPreObjectLeave'],
    ['Attic', 'atPreObjectReceive'],
  ])('is stopped by %s.%s', async (key, hook) => {
    const { game, ann, up } = await spied();
    game.objects.named(key)[0].db.veto = hook;
    up.db.err_traverse = 'No way up.';

    expect(await ann.type('up')).toBe('No way up.');
    expect(ann.character.location).toBe(game.startRoom);
  });

  test('is announced with {object}, {exit}, {origin} and {destination}', async () => {
    class Wordy extends DefaultCharacter {
      announceMoveFrom(destination, options) {
        super.announceMoveFrom(destination, {
          ...options,
          msg: '{object} goes {exit} to {destination}.',
        });
      }
      announceMoveTo(origin, options) {
        super.announceMoveTo(origin, {
          ...options,
          msg: '{object} {verb} {exit} from {origin}.',
          mapping: { verb: 'comes' },
        });
      }
    }
    const { game, attic } = await setUp();
    const [below, above] = [game.player('Bob'), game.player('Cat', { location: attic })];

    await game.player('Ann', { typeclass: Wordy }).type('up');

    expect([below.output, above.output]).toEqual([
      'Ann goes up to Attic.',
      'Ann comes down from Limbo.',
    ]);
  });

  test('a thing into itself is refused', async () => {
    const { make } = await setUp();
    const bag = make('bag');
    const purse = make('purse', { location: bag });

    expect(() => bag.moveTo(purse)).toThrow('bag cannot be put inside itself.');
  });
});

test('a sword that is renamed and put in a bag is still so after a restart', async () => {
  const { game, make } = await setUp();
  const [sword, bag] = [
    make('sword', { aliases: ['blade'], tags: [['sharp', 'edge']], permissions: ['builders'] }),
    make('bag'),
  ];
  sword.key = 'Sting';
  sword.moveTo(bag);

  const { objects } = await game.restart();

  const [again] = objects.named('sting');
  expect([again.id, again.location.key, again.permissions.all()]).toEqual([
    sword.id,
    'bag',
    ['Builder'],
  ]);
  expect([
    objects.named('blade'),
    objects.withTag('Sharp', 'edge'),
    objects.withTag('sharp'),
  ]).toEqual([[again], [again], []]);
});

test('a copy has the data of the original, and then goes its own way', async () => {
  const { make } = await setUp();
  const lamp = make('lamp', {
    attributes: { fuel: ['oil'] },
    tags: ['light'],
    locks: 'get:false()',
  });
  make('wick', { location: lamp });

  const copy = lamp.copy({ key: 'torch' });
  copy.db.fuel.push('pitch');

  expect([lamp.db.fuel, copy.db.fuel]).toEqual([['oil'], ['oil', 'pitch']]);
  expect([copy.tags.has('light'), copy.locks.get('get'), copy.location, copy.contents]).toEqual([
    true,
    'false()',
    lamp.location,
    [],
  ]);
});

describe('deleting', () => {
  test('a room removes its exits both ways, and sends home even those who cannot move', async () => {
    class Chained extends DefaultCharacter {
      atPreMove() {
        return false;
      }
    }
    const { game, make, attic, up, down } = await setUp();
    const shed = game.objects.create(DefaultRoom, { key: 'Shed' });
    const ann = game.player('Ann', { typeclass: Chained, location: attic });
    const [rake, dust] = [shed, attic].map((home) => make('thing', { location: attic, home }));

    attic.delete();

    expect([up.isDeleted, down.isDeleted, game.objects.get(attic.id)]).toEqual([true, true, null]);
    expect([ann.character, rake, dust].map(({ location }) => location)).toEqual([
      game.startRoom,
      shed,
      game.startRoom,
    ]);
    expect(() => (attic.db.x = 1)).toThrow('has been deleted');
  });

  test('is refused by the hook, and for the start room', async () => {
    const { game, make } = await setUp();
    const relic = make(
      'relic',
      { attributes: { veto: 'atObjectDelete' } },
      spying(DefaultObject, [], ['atObjectDelete']),
    );

    expect([relic.delete(), relic.isDeleted]).toEqual([false, false]);
    expect(() => game.startRoom.delete()).toThrow('is the start room');
  });
});

describe('typeclasses', () => {
  class Lamp extends DefaultObject {
    glow = 'warm';
    atObjectCreation() {
      this.db.fuel = 10;
    }
    atInit() {
      this.ndb.ready = true;
    }
  }

  test('a live object can change class, staying the same object', async () => {
    const { game, make } = await setUp();
    const thing = make('thing', { attributes: { size: 2 } });

    expect(thing.swapTypeclass(Lamp)).toBe(thing);

    expect([thing instanceof Lamp, thing.glow, { ...thing.db }]).toEqual([
      true,
      'warm',
      { size: 2, fuel: 10 },
    ]);
    const [again] = (await game.restart()).objects.all(Lamp);
    expect([again.id, again.ndb.ready]).toEqual([thing.id, true]);
  });

  test('an object whose class is gone loads with a warning, keeps its data, and recovers', async () => {
    class Trapdoor extends DefaultExit {}
    const { game, make, attic } = await setUp({ classes: { Trapdoor } });
    const { id } = make('hatch', { destination: attic, attributes: { creak: 1 } }, Trapdoor);

    const without = await game.restart({ classes: {} });
    expect(without.logs.find(({ level }) => level === 'warn').message).toMatch(
      '"Trapdoor" is not in the code',
    );
    expect(await without.player('Ann').type('hatch')).toMatch('Attic');
    without.objects.get(id).db.creak++;
    const back = await without.restart({ classes: { Trapdoor } });

    expect(back.objects.all(Trapdoor).map(({ db }) => db.creak)).toEqual([2]);
  });

  test('a renamed class takes over the objects of its former name', async () => {
    class Lantern extends DefaultObject {
      static formerNames = ['Lamp'];
    }
    const { game, make } = await setUp({ classes: { Lamp } });
    make('lamp', {}, Lamp);

    const after = await game.restart({ classes: { Lantern } });

    expect(after.objects.all(Lantern).map(({ typeclass }) => typeclass)).toEqual(['Lantern']);
  });

  test('a class that no file exports cannot be stored, and none can be made with new', async () => {
    const game = await testGame({ strict: true });

    expect(() => game.objects.create(Lamp, { key: 'lamp' })).toThrow('Lamp cannot be stored');
    expect(() => new Lamp()).toThrow('Use game.objects.create()');
  });
});

test('an object that overrides atMsgReceive hears the room, and can stop a message', async () => {
  const heard = [];
  class Parrot extends DefaultCharacter {
    atMsgReceive(message, { from, type }) {
      if (type === 'say') heard.push([from.key, message]);
      return type !== 'say';
    }
  }
  const { game, make } = await setUp();
  make('Polly', {}, Parrot);
  const deaf = game.player('Bob', { typeclass: Parrot });

  await game.player('Ann').type('say hi');

  expect([heard, deaf.output]).toEqual([Array(2).fill(['Ann', 'Ann says, "hi"']), '']);
});
