import assert from 'node:assert/strict';
import { DateTime, DefaultObject, Duration, styled } from 'mudlark';
import { testGame } from 'mudlark/testing';

class Wolf extends DefaultObject {
  defaults() {
    return { ...super.defaults(), bites: 0, pack: [] };
  }
}

async function setUp(options = {}) {
  const game = await testGame(options);
  const make = (key = 'box', Class = DefaultObject) => game.objects.create(Class, { key });
  const reloaded = async (obj, changes) => (await game.restart(changes)).objects.get(obj.id);
  const undone = (work) =>
    expect(() =>
      game.atomic(() => {
        work();
        throw new Error('undo');
      }),
    ).toThrow('undo');
  return { game, make, box: make(), reloaded, undone };
}

describe('what can be stored', () => {
  const values = {
    text: 'Grüße \0 \ud800 🙂',
    numbers: [0, -0, 1.5, NaN, Infinity, -Infinity, 2n ** 80n],
    nothing: [null, undefined, false],
    nested: { a: [{ b: new Map([['c', new Set([1, 'two'])]]) }], when: new Date(1e12) },
    lookalike: { $: 'ref', v: 1 },
    proto: JSON.parse('{"__proto__": {"x": 1}}'),
  };

  test.each(Object.entries(values))('%s reads the same after a restart', async (_, value) => {
    const { box, reloaded } = await setUp();

    box.db.it = value;

    assert.deepEqual(box.db.it, value);
    expect((await reloaded(box)).db.it).toEqual(value);
  });

  test('styled text, luxon times and durations have codecs already', async () => {
    const { box, reloaded } = await setUp();
    const when = DateTime.fromISO('2031-05-06T07:08', { zone: 'Asia/Tokyo' });

    box.db.it = [styled('|rred'), when, Duration.fromObject({ hours: 2 })];

    const [text, time, span] = (await reloaded(box)).db.it;
    expect(text.runs).toEqual([{ text: 'red', fg: 9 }]);
    expect(time.toISO()).toBe(when.toISO());
    expect(span.as('minutes')).toBe(120);
  });

  const loop = { name: 'loop' };
  loop.self = loop;
  const deep = Array.from({ length: 200 }).reduce((inner) => [inner], []);
  const doubling = Array.from({ length: 60 }).reduce((half) => [half, half], []);

  test.each([
    ['a function', { a: [() => 1] }, 'Cannot store it.a[0]: a function'],
    ['a symbol', Symbol('s'), 'Cannot store it: a symbol'],
    ['an instance', { pattern: /x/ }, 'Cannot store it.pattern: no codec can save a RegExp'],
    ['a cycle', loop, 'Cannot store it.self: it contains itself'],
    ['deep nesting', deep, 'nested more than 100 deep'],
    ['a value that doubles sixty times', doubling, 'larger than 2000000 items'],
  ])('%s is refused at the assignment', async (_, value, message) => {
    const { box } = await setUp();
    box.db.it = 'before';

    expect(() => (box.db.it = value)).toThrow(message);

    expect(box.db.it).toBe('before');
  });

  test('the same is refused inside a container', async () => {
    const { box } = await setUp();
    box.db.it = { list: [], map: new Map(), set: new Set() };
    const { list, map, set } = box.db.it;

    for (const put of [
      (v) => list.push(1, v),
      (v) => (list[3] = v),
      (v) => map.set(1, v),
      (v) => set.add(v),
    ]) {
      expect(() => put(() => 1)).toThrow('a function cannot be saved');
    }
    expect(() => (list.label = 'x')).toThrow('would not be saved');

    expect(box.db.it).toEqual({ list: [], map: new Map(), set: new Set() });
  });
});

describe('changes inside a value', () => {
  test('two handles on one list both count', async () => {
    const { box, reloaded } = await setUp();
    box.db.foo = [1, 2, 3];

    const a = box.db.foo;
    box.db.foo[1] = 5;
    a.push(4);

    expect((await reloaded(box)).db.foo).toEqual([1, 5, 3, 4]);
  });

  test('a handle still works after its list is sorted, and after a commit', async () => {
    const { game, box, reloaded } = await setUp();
    box.db.rows = [{ n: 2 }, { n: 1 }];
    const [two] = box.db.rows;

    box.db.rows = box.db.rows.sort((a, b) => a.n - b.n);
    await game.run(() => {});
    two.seen = true;

    expect((await reloaded(box)).db.rows).toEqual([{ n: 1 }, { n: 2, seen: true }]);
  });

  test('what is assigned is copied', async () => {
    const { box, make } = await setUp();
    const other = make();
    const stats = { hp: 10 };
    box.db.stats = other.db.stats = stats;

    box.db.stats.hp = 1;

    expect([stats.hp, other.db.stats.hp]).toEqual([10, 10]);
  });

  test('changing a container does not bring back its deleted attribute', async () => {
    const { box, reloaded } = await setUp();
    box.db.list = [1];
    const { list } = box.db;

    delete box.db.list;
    list.push(2);

    expect(box.db.list).toBeUndefined();
    expect((await reloaded(box)).db.list).toBeUndefined();
  });

  test('an undo restores contents and order, and old handles go on working', async () => {
    const { box, undone, reloaded } = await setUp();
    const before = () => ({
      list: [3, 1, 2],
      map: new Map([
        ['a', 1],
        ['b', 2],
      ]),
      set: new Set([1, 2]),
      at: new Date(5),
    });
    box.db.it = before();
    const { it } = box.db;

    undone(() => {
      it.list.sort();
      it.list.length = 1;
      it.list[4] = 'far';
      it.map.delete('a');
      it.map.set('a', 9);
      it.set.clear();
      it.at.setUTCFullYear(2000);
      delete it.list;
      box.db.it = 'gone';
    });

    expect(box.db.it).toEqual(before());
    expect([Object.keys(it), [...it.map.keys()]]).toEqual([Object.keys(before()), ['a', 'b']]);
    it.list.push(4);
    expect((await reloaded(box)).db.it.list).toEqual([3, 1, 2, 4]);
  });

  test('outside a turn it is an error that points to game.atomic', async () => {
    const game = await testGame({ strict: true });
    game.atomic(() => (game.db.list = [1]));

    expect(() => game.db.list.push(2)).toThrow(/this\.until.*game\.atomic/);

    expect(game.db.list).toEqual([1]);
  });
});

describe('defaults and parents', () => {
  test('pushing onto a default list is saved, and no other object sees it', async () => {
    const { make, reloaded } = await setUp();
    const [grey, black] = [make('grey', Wolf), make('black', Wolf)];

    grey.db.pack.push('cub');

    expect(black.db.pack).toEqual([]);
    expect({ ...(await reloaded(grey)).db }).toEqual({ bites: 0, pack: ['cub'] });
  });

  test('an undone push leaves the default unstored', async () => {
    const { make, undone } = await setUp();
    const wolf = make('grey', Wolf);

    undone(() => wolf.db.pack.push('cub'));

    expect([wolf.db.pack, wolf.attributes.all()]).toEqual([[], []]);
  });

  test("a parent's value shows through, ahead of the default, until the child changes it", async () => {
    const { make } = await setUp();
    const [elder, mother, cub] = ['elder', 'mother', 'cub'].map((key) => make(key, Wolf));
    [mother.parent, cub.parent] = [elder, mother];
    elder.db.pack = ['a'];
    expect(cub.db.pack).toEqual(['a']);

    elder.db.pack.push('b');
    cub.db.pack.push('c');

    expect([mother.db.pack, cub.db.pack]).toEqual([
      ['a', 'b'],
      ['a', 'b', 'c'],
    ]);
    expect(mother.attributes.has('pack', { inherit: false })).toBe(false);
    expect(() => (elder.parent = cub)).toThrow('cannot be its own ancestor');
  });
});

describe('references', () => {
  test('one to a deleted entity reads as null, and leaves a Set or the keys of a Map', async () => {
    const { box, make, reloaded } = await setUp();
    const [kept, gone] = [make('kept'), make('gone')];
    box.db.one = gone;
    box.db.many = {
      list: [kept, gone],
      set: new Set([kept, gone]),
      map: new Map([
        [gone, 1],
        [kept, gone],
      ]),
    };

    gone.delete();

    for (const { db, game } of [box, await reloaded(box)]) {
      const still = game.objects.get(kept.id);
      expect(db.one).toBeNull();
      expect(db.many.list).toEqual([still, null]);
      expect([[...db.many.set], [...db.many.map], db.many.set.size]).toEqual([
        [still],
        [[still, null]],
        1,
      ]);
    }
  });

  test('one first read while its target was deleted comes back when that is undone', async () => {
    const { game: first, box, make } = await setUp();
    box.db.friend = make('friend');
    const game = await first.restart();
    const [again, friend] = [game.objects.get(box.id), game.objects.named('friend')[0]];

    expect(() =>
      game.atomic(() => {
        friend.delete();
        throw new Error(String(again.db.friend));
      }),
    ).toThrow('null');

    expect(again.db.friend).toBe(friend);
  });
});

describe('codecs', () => {
  class Tally {
    constructor(count) {
      this.count = count;
    }
  }
  const tally = {
    name: 'tally',
    matches: (value) => value instanceof Tally,
    encode: ({ count }) => count,
    decode: (count) => new Tally(count),
  };

  test('a value changed through edit is saved, and decoded afresh on undo', async () => {
    const { game, box, undone, reloaded } = await setUp({ game: { codecs: [tally] } });
    box.db.score = new Tally(1);

    game.atomic(() => box.attributes.edit('score').count++);
    undone(() => (box.attributes.edit('score').count = 99));

    expect(box.db.score).toStrictEqual(new Tally(2));
    expect((await reloaded(box)).db.score).toStrictEqual(new Tally(2));
  });

  test('a value outlives a time without its codec', async () => {
    const { game: first, box } = await setUp({ game: { codecs: [tally] } });
    box.db.scores = [new Tally(7)];

    const without = await first.restart({ game: {} });
    without.objects.get(box.id).db.scores.push('more');
    const withIt = await without.restart({ game: { codecs: [tally] } });

    expect(withIt.objects.get(box.id).db.scores).toEqual([new Tally(7), 'more']);
    expect(withIt.logs).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining('"tally"') }),
    );
  });
});

test('categories keep equal names apart, and locks guard single attributes', async () => {
  const { game, box, reloaded } = await setUp();
  game.player('Ann');
  box.db.skin = 'granite';
  box.attributes.set('skin', 'frost', { category: 'Winter', locks: 'attredit:perm(Admin)' });
  box.attributes.set('skin', 'rime', { category: 'winter' });
  box.attributes.set('sound', 'hum', { category: 'winter', locks: 'attrread:all()' });

  const { attributes, game: after } = await reloaded(box);

  const [ann] = after.objects.named('Ann');
  expect(attributes.all().map(({ category, value }) => [category, value])).toEqual([
    [undefined, 'granite'],
    ['winter', 'rime'],
    ['winter', 'hum'],
  ]);
  expect(attributes.access('skin', ann, 'attredit', { category: 'winter' })).toBe(false);
  expect(attributes.access('skin', ann, 'attredit')).toBe(true);
});

describe('a value that is assigned to itself, or edited', () => {
  class Die {
    constructor(sides) {
      this.sides = sides;
    }
  }
  const codec = {
    name: 'die',
    matches: (value) => value instanceof Die,
    encode: (die) => die.sides,
    decode: (sides) => new Die(sides),
  };
  const withDice = () => setUp({ game: { codecs: [codec] } });

  test('is undone along with the changes before it, and old handles go on working', async () => {
    const { box, undone } = await setUp();
    box.db.list = [2];
    const { list } = box.db;

    undone(() => {
      list.push(1);
      box.db.list = list.sort();
    });
    list.push(3);

    expect(box.db.list).toEqual([2, 3]);
  });

  test("is undone when both a container and a codec's value in it were changed", async () => {
    const { box, undone } = await withDice();
    box.db.bag = [new Die(6)];

    undone(() => {
      box.db.bag.push(new Die(8));
      box.attributes.edit('bag')[0].sides = 20;
    });

    expect(box.db.bag).toEqual([new Die(6)]);
  });

  test('is saved from inside a container too', async () => {
    const { game, box, reloaded } = await withDice();
    await game.run(() => (box.db.bag = { die: new Die(6) }));

    const { die } = box.db.bag;
    die.sides = 20;
    box.db.bag.die = die;

    expect((await reloaded(box)).db.bag.die.sides).toBe(20);
  });

  test('is saved as the turn left it, though its object was copied midway', async () => {
    const { game, box, reloaded } = await withDice();
    box.db.die = new Die(6);

    await game.run(() => {
      const die = box.attributes.edit('die');
      box.copy();
      die.sides = 20;
    });

    expect((await reloaded(box)).db.die.sides).toBe(20);
  });
});

test('emptying a long list, Set or Map a piece at a time does not keep a copy for each', async () => {
  const { game, box } = await setUp();
  const numbers = Array.from({ length: 8_000 }, (_, n) => n);
  box.db.it = [numbers, numbers, new Set(numbers), new Map(numbers.entries())];
  const [stack, queue, set, map] = box.db.it;
  const before = process.memoryUsage().heapUsed;

  game.atomic(() => {
    for (const n of numbers) {
      stack.pop();
      queue.shift();
      set.delete(n);
      map.delete(n);
    }
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(200e6);
  });
});

test.each([
  ['pop'],
  ['shift'],
  ['unshift', 8, 9],
  ['splice'],
  ['splice', 1],
  ['splice', -2, 1, 7, 8, 9],
  ['splice', 9, 0, 7],
  ['reverse'],
])('%s on a list is undone (%#)', async (method, ...args) => {
  const { box, undone } = await setUp();
  box.db.lists = [[1, 2, 3], []];

  undone(() => box.db.lists.forEach((list) => list[method](...args)));

  expect(box.db.lists).toEqual([[1, 2, 3], []]);
});

test('a class field that would hide a stored property is refused by name', async () => {
  class Sword extends DefaultObject {
    key = 'sword';
  }
  const { make } = await setUp();

  expect(() => make('Sting', Sword)).toThrow('Sword has a field "key"');
});

test.each([[new Set([1, 2, 3])], [new Map([1, 2, 3].map((n) => [n, n]))]])(
  'a loop over %p meets each key once, though a deletion within it is undone',
  async (collection) => {
    const { box, undone } = await setUp();
    box.db.it = collection;
    const met = [];

    for (const key of box.db.it.keys()) {
      if (met.push(key) > 9) break;
      if (key === 2) undone(() => box.db.it.delete(key));
    }

    expect(met).toEqual([1, 2, 3]);
  },
);
