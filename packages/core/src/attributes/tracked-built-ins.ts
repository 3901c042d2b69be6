// A Map, Set or Date cannot work from behind a Proxy, and a subclass would not compare equal to a
// plain one in a test. So these stay real, and get hidden methods of their own instead.
import { isGone, type Tracker, unlessGone } from './tracker.js';

type AnyMap = Map<unknown, unknown>;
type Visitor = (value: unknown, key: unknown, collection: unknown) => void;

export function trackMap(map: AnyMap, tracker: Tracker): AnyMap {
  const real = Map.prototype as AnyMap;
  const rewrite = <T>(apply: () => T): T => {
    const before = [...real.entries.call(map)];
    return tracker.change(apply, () => {
      real.clear.call(map);
      for (const [key, value] of before) real.set.call(map, key, value);
    });
  };
  function* entries(): Generator<[unknown, unknown]> {
    for (const [key, value] of real.entries.call(map)) {
      if (!isGone(key)) yield [key, unlessGone(value)];
    }
  }
  return install(map, {
    ...readers(map, entries),
    [Symbol.iterator]: entries,
    has: (key: unknown) => !isGone(key) && real.has.call(map, key),
    get: (key: unknown) => (isGone(key) ? undefined : unlessGone(real.get.call(map, key))),
    set(key: unknown, value: unknown) {
      if (isGone(key)) return map;
      const had = real.has.call(map, key);
      const before = real.get.call(map, key);
      const [ownKey, copy] = [had ? key : tracker.adopt(key), tracker.adopt(value)];
      return tracker.change(
        () => real.set.call(map, ownKey, copy),
        () => (had ? real.set.call(map, key, before) : real.delete.call(map, ownKey)),
      );
    },
    delete: (key: unknown) => map.has(key) && rewrite(() => real.delete.call(map, key)),
    clear: () => rewrite(() => real.clear.call(map)),
  });
}

export function trackSet(set: Set<unknown>, tracker: Tracker): Set<unknown> {
  const real = Set.prototype as Set<unknown>;
  const rewrite = <T>(apply: () => T): T => {
    const before = [...real.values.call(set)];
    return tracker.change(apply, () => {
      real.clear.call(set);
      for (const member of before) real.add.call(set, member);
    });
  };
  function* entries(): Generator<[unknown, unknown]> {
    for (const member of real.values.call(set)) if (!isGone(member)) yield [member, member];
  }
  return install(set, {
    ...readers(set, entries),
    [Symbol.iterator]: () => set.values(),
    has: (member: unknown) => !isGone(member) && real.has.call(set, member),
    add(member: unknown) {
      if (isGone(member) || real.has.call(set, member)) return set;
      const copy = tracker.adopt(member);
      return tracker.change(
        () => real.add.call(set, copy),
        () => real.delete.call(set, copy),
      );
    },
    delete: (member: unknown) => set.has(member) && rewrite(() => real.delete.call(set, member)),
    clear: () => rewrite(() => real.clear.call(set)),
  });
}

const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((name) =>
  name.startsWith('set'),
) as 'setTime'[];

export function trackDate(date: Date, tracker: Tracker): Date {
  const setters = DATE_SETTERS.map((name) => {
    const setter = (...args: [number]): number => {
      const before = date.getTime();
      return tracker.change(
        () => Date.prototype[name].apply(date, args),
        () => Date.prototype.setTime.call(date, before),
      );
    };
    return [name, setter] as const;
  });
  return install(date, Object.fromEntries(setters));
}

/** The ways to read a whole Map or Set, all of which pass over deleted entities. */
function readers(collection: object, entries: () => Generator<[unknown, unknown]>): object {
  Object.defineProperty(collection, 'size', { get: () => [...entries()].length });
  return {
    entries,
    *keys(): Generator {
      for (const [key] of entries()) yield key;
    },
    *values(): Generator {
      for (const [, value] of entries()) yield value;
    },
    forEach(visit: Visitor, self?: unknown): void {
      for (const [key, value] of entries()) visit.call(self, value, key, collection);
    },
  };
}

function install<T extends object>(target: T, methods: Record<PropertyKey, unknown>): T {
  for (const name of Reflect.ownKeys(methods)) {
    Object.defineProperty(target, name, { value: methods[name] });
  }
  return target;
}
