// Random changes, throws and restarts must leave the same world as a model made of plain data.
import fc from 'fast-check';
import { CmdSet, DefaultObject, Refusal } from 'mudlark';
import { testGame } from 'mudlark/testing';

class Plain extends DefaultObject {}
class Fancy extends DefaultObject {}
class Extra extends CmdSet {}
const classes = { Plain, Fancy, Extra };

const name = fc.constantFrom('a', 'b', 'c');
const scalar = fc.oneof(
  fc.integer(),
  fc.string({ maxLength: 3 }),
  fc.constant(null),
  fc.bigInt(0n, 9n),
);
const fresh = () => ({ list: [], table: {}, map: new Map(), set: new Set() });
const inner = (change) => ({
  real: (obj, { key, value }) => obj.db[key] && change(obj.db[key], value, key),
  model: (thing, { key, value }) => thing.db[key] && change(thing.db[key], value, key),
});

// Each is written twice: once on the real world, and once on the model.
const operations = {
  rename: { real: (obj, { key }) => (obj.key = key), model: (thing, { key }) => (thing.key = key) },
  tag: {
    real: (obj, { key }) => obj.tags.add(key),
    model: (thing, { key }) => thing.tags.add(key),
  },
  untag: {
    real: (obj, { key }) => obj.tags.remove(key),
    model: (thing, { key }) => thing.tags.delete(key),
  },
  lock: {
    real: (obj, { key }) => obj.locks.add(`open:tag(${key})`),
    model: (thing, { key }) => (thing.lock = `tag(${key})`),
  },
  addSet: {
    real: (obj) => obj.cmdset.add(Extra, { persistent: true }),
    model: (thing) => (thing.hasSet = true),
  },
  removeSet: { real: (obj) => obj.cmdset.remove(Extra), model: (thing) => (thing.hasSet = false) },
  swap: { real: (obj) => obj.swapTypeclass(Fancy), model: (thing) => (thing.typeclass = 'Fancy') },
  assign: {
    real: (obj, { key }) => (obj.db[key] = fresh()),
    model: (thing, { key }) => (thing.db[key] = fresh()),
  },
  unset: {
    real: (obj, { key }) => delete obj.db[key],
    model: (thing, { key }) => delete thing.db[key],
  },
  push: inner((it, value) => it.list.push({ value })),
  shift: inner((it) => it.list.shift()),
  reverse: inner((it) => it.list.reverse()),
  deep: inner((it, value) => it.list[0] && (it.list[0].value = value)),
  put: inner((it, value) => (it.table[String(value).length] = [value])),
  mapSet: inner((it, value, key) => it.map.set(key, { value })),
  mapDelete: inner((it, _, key) => it.map.delete(key)),
  setAdd: inner((it, value) => it.set.add(value)),
  setClear: inner((it) => it.set.clear()),
  befriend: {
    real: (obj, { other }) => obj.attributes.set('friend', other, { category: 'links' }),
    model: (thing, { other }) => (thing.friend = other.id),
  },
  move: {
    real(obj, { other }) {
      try {
        obj.moveTo(other);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    },
    model(thing, { other }, model) {
      for (let around = other; around; around = model.get(around.location))
        if (around === thing) return;
      thing.location = other.id;
    },
  },
  delete: {
    real: (obj) => obj.delete(),
    model(thing, _, model) {
      model.delete(thing.id);
      for (const each of model.values()) {
        if (each.location === thing.id) each.location = 2;
        if (each.friend === thing.id) each.friend = null;
      }
    },
  },
};

const step = fc.record({
  op: fc.constantFrom('create', 'create', 'assign', 'assign', ...Object.keys(operations)),
  first: fc.nat(5),
  second: fc.nat(5),
  key: name,
  value: scalar,
});
const part = fc.record({
  steps: fc.array(step, { maxLength: 8 }),
  throws: fc.constantFrom(false, false, true),
});
const turn = fc.record({
  parts: fc.array(part, { maxLength: 3 }),
  throws: fc.constantFrom(false, false, true),
  then: fc.constantFrom('go on', 'go on', 'commit', 'restart', 'reload', 'crash'),
});

function apply(game, model, { op, first, second, key, value }) {
  const things = [...model.values()];
  if (op === 'create' || things.length === 0) {
    const { id } = game.objects.create(Plain, { key });
    const links = { location: null, friend: undefined };
    model.set(id, {
      id,
      key,
      typeclass: 'Plain',
      tags: new Set(),
      lock: undefined,
      hasSet: false,
      db: {},
      ...links,
    });
    return;
  }
  const [thing, other] = [first, second].map((index) => things[index % things.length]);
  operations[op].real(game.objects.get(thing.id), {
    key,
    value,
    other: game.objects.get(other.id),
  });
  operations[op].model(thing, { key, value, other }, model);
}

/** Runs `work` on the world and on a copy of the model, and keeps the copy unless it throws. */
function attempt(game, model, throws, work) {
  const failure = new Error('on purpose');
  try {
    return game.atomic(() => {
      const changed = work(copy(model));
      if (throws) throw failure;
      return changed;
    });
  } catch (error) {
    if (error !== failure) throw error;
    return model;
  }
}

function copy(value) {
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, copy(each)]));
  if (value instanceof Set) return new Set(value);
  if (Array.isArray(value)) return value.map(copy);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)]));
}

function expectSame(game, model) {
  const things = [...model.values()];
  const real = [...game.objects.all(Plain), ...game.objects.all(Fancy)].sort((a, b) => a.id - b.id);
  const described = real.map((obj) => {
    const friend = obj.attributes.get('friend', { category: 'links' });
    return {
      id: obj.id,
      key: obj.key,
      typeclass: obj.constructor.name,
      tags: new Set(obj.tags.all().map(({ key }) => key)),
      lock: obj.locks.get('open'),
      hasSet: obj.cmdset.has(Extra),
      db: copy({ ...obj.db }),
      location: obj.location?.id ?? null,
      friend: friend && friend.id,
    };
  });
  expect(described).toEqual(things);

  const ids = (list) => list.map(({ id }) => id);
  for (const key of ['a', 'b', 'c']) {
    expect(ids(game.objects.named(key))).toEqual(ids(things.filter((thing) => thing.key === key)));
    expect(ids(game.objects.withTag(key))).toEqual(
      ids(things.filter((thing) => thing.tags.has(key))),
    );
  }
  for (const obj of real)
    expect(ids(obj.contents)).toEqual(ids(things.filter((thing) => thing.location === obj.id)));
}

test('random changes, throws and restarts leave the same world as a simple model', async () => {
  const property = fc.asyncProperty(
    fc.array(turn, { minLength: 5, maxLength: 25 }),
    async (turns) => {
      let game = await testGame({ classes, strict: true });
      let model = new Map();
      let saved = model;
      for (const { parts, throws, then } of turns) {
        const runPart = (before, { steps, throws }) =>
          attempt(
            game,
            before,
            throws,
            (draft) => (steps.forEach((each) => apply(game, draft, each)), draft),
          );
        model = attempt(game, model, throws, (draft) => parts.reduce(runPart, draft));
        expectSame(game, model);

        if (then === 'commit') await game.run(() => {});
        else if (then === 'reload') game = await game.reload();
        else if (then !== 'go on') game = await game.restart({ crash: then === 'crash' });
        // A crash loses exactly the turns that nobody had been told about.
        if (then === 'crash') model = saved;
        else if (then !== 'go on') saved = model;
        expectSame(game, model);
      }
      await game.close();
    },
  );
  await fc.assert(property, { seed: 20300101, numRuns: 80 });
});
