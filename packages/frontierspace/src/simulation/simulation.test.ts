import fc from 'fast-check';
import { makeCatalog } from '../catalog/catalog.js';
import { damage } from './damage.js';
import { commandsOf, runCommand } from './component-commands.js';
import { buildHull, componentAt, install } from './fitting.js';
import { distance, type Point } from './geometry.js';
import { type Hull, ofKind } from './hull.js';
import { steer } from './motion.js';
import { assignCrew } from './repair.js';
import { openHull, saveHull } from './saved-hull.js';
import { changeSetting, settingsOf } from './settings.js';
import { Refused, type Space, sum } from './space.js';
import { StarChart } from './star-chart.js';
import { step } from './step.js';

const catalog = makeCatalog();

function fleet(...classes: string[]) {
  const hulls = classes.map((key, id) =>
    buildHull(catalog, catalog.hullClasses.get(key), { id, name: key, position: [id / 4, 0, 0] }),
  );
  const space: Space = { catalog, get: (id) => hulls[id], named: () => [], tell() {}, signal() {} };
  const tick = () =>
    step(space, hulls, (_, error) => {
      throw error;
    });
  return { space, hulls, tick };
}

const stored = (hull: Hull) => sum(ofKind(hull, 'battery'), ({ store }) => store);

const order = fc.record({
  who: fc.nat(3),
  what: fc.constantFrom(
    'set',
    'set',
    'set',
    'command',
    'command',
    'damage',
    'steer',
    'repair',
    'fit',
  ),
  part: fc.nat(20),
  which: fc.nat(20),
  share: fc.oneof(fc.double({ min: 0, max: 1 }), fc.constantFrom(0, 1, NaN, Infinity, -1)),
  seconds: fc.nat(20),
});

function obey(space: Space, hull: Hull, { what, part, which, share }) {
  const component = hull.components[part % hull.components.length];
  const fitted = { space, hull, component };
  const pick = <T>(items: T[]) => items[which % items.length];
  if (what === 'set') {
    const setting = pick(settingsOf(component).filter(({ set }) => set));
    const value = share * setting.max(fitted);
    changeSetting(fitted, setting, setting.isWhole ? Math.round(value) : value);
  } else if (what === 'command') {
    const command = pick(commandsOf(component));
    runCommand(
      fitted,
      command,
      [part % 5, share].slice(0, command.name === 'fire' ? 1 : command.parameters.length),
    );
  } else if (what === 'damage') damage(space, hull, share * 110, which % 3 ? component : undefined);
  else if (what === 'steer') steer(hull, share * 360, which);
  else if (what === 'repair') assignCrew(hull, 1, which % 3 ? component.mount : 'Hull');
  else install(catalog, hull, 'Spare', pick(['battery', 'small-reactor', 'long-sensor']));
}

test('whatever is ordered, power in equals power out, and the state can be saved', () => {
  const seen = new Set<string>();
  const faults: string[] = [];
  const property = fc.property(fc.array(order, { maxLength: 60, size: 'max' }), (orders) => {
    const { space, hulls, tick } = fleet('courier', 'freighter', 'frigate', 'station', 'planet');
    for (const each of orders) {
      const before = hulls.map(saveHull).join();
      try {
        obey(space, hulls[each.who], each);
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        if (hulls.map(saveHull).join() !== before) faults.push(`"${error.message}" left a change`);
      }
      for (let second = 0; second < each.seconds; second++) {
        const charges = hulls.map(stored);
        tick();
        for (const [index, hull] of hulls.entries()) {
          const { main, drawn, battery, components, repair, propulsion, charge, vented } =
            hull.power;
          const isBalanced =
            main + drawn === components + repair + propulsion + charge + vented &&
            stored(hull) - charges[index] === charge - drawn &&
            drawn <= battery &&
            Object.values(hull.power).every((kw) => Number.isInteger(kw) && kw >= 0) &&
            ofKind(hull, 'battery').every(({ store, type }) => store >= 0 && store <= type.rating);
          if (!isBalanced) throw new Error(`Unbalanced: ${JSON.stringify(hull.power)}`);
          for (const [name, kw] of Object.entries(hull.power)) if (kw > 0) seen.add(name);
        }
      }
    }
    for (const hull of hulls) {
      expect(saveHull(openHull(catalog, hull.id, hull.name, saveHull(hull)))).toBe(saveHull(hull));
    }
  });

  fc.assert(property, { seed: 57, numRuns: 30 });

  expect(faults).toEqual([]);
  expect(seen.size).toBe(8);
});

test('a ship that is short of power drains its battery, and then sheds the lowest priorities', () => {
  const { hulls, tick } = fleet('courier');
  const powered = () => hulls[0].components.filter((it) => it.isPowered && it.type.draw > 0);
  componentAt(hulls[0], 'Reactor').dial = 8;
  componentAt(hulls[0], 'Battery').store = 50;

  tick();
  expect([powered().length, stored(hulls[0])]).toEqual([5, 0]);

  tick();
  expect(powered().map(({ mount }) => mount)).toEqual(['Engine', 'Sensor', 'Computer']);
});

test('a hull that was saved in format 1 opens', () => {
  const text =
    '[1,["courier",150,0,1,"Hi",9],[[1,2,3],[90,0],[91,1],5,0],[null,[],[7,null]],[[2,1,"Hull"]],' +
    '[["Hold",5,"small-bay",80,1,5,1,0,0,[[5,3]]]],[1000,600,0,130,0,0,0,870],[7]]';

  expect(openHull(catalog, 1, 'Petrel', text)).toMatchObject({
    position: [1, 2, 3],
    integrity: 150,
    links: [7, null],
    components: [{ mount: 'Hold', health: 80, isOn: true, cargo: [[5, 3]] }],
  });
});

test("a game's data is checked", () => {
  const courier = catalog.hullClasses.get('courier');
  const mounts = [{ name: 'Nose', flags: ['sensor'], fitted: 'beam' }];

  expect(() => makeCatalog({ hullClasses: [{ ...courier, mass: NaN }] })).toThrow('mass');
  expect(() => makeCatalog({ hullClasses: [{ ...courier, mounts }] })).toThrow('fits its Nose');
});

describe('the star chart', () => {
  const coordinate = fc.integer({ min: -50, max: 50 });
  const blip = fc.tuple(fc.tuple(coordinate, coordinate, coordinate), fc.constantFrom(0.5, 1, 10));

  test('finds what looking at everything would', () => {
    const property = fc.property(fc.array(blip, { size: 'large' }), fc.nat(60), (all, range) => {
      const blips = all.map(([position, visibility], id) => ({ id, position, visibility }));
      const km = (id: number) => distance([0, 0, 0], blips[id].position);
      const visible = blips.filter(({ id, visibility }) => id > 0 && km(id) <= range * visibility);
      const ranges = visible.map(({ id }) => km(id)).sort((a, b) => a - b);

      expect(new StarChart(blips).nearest(0, [0, 0, 0], range, 5).map(km)).toEqual(
        ranges.slice(0, 5),
      );
    });
    fc.assert(property, { seed: 57 });
  });

  test.each<[string, (n: number) => Point]>([
    ['in a cloud', (n) => [Math.sin(n) * 99, Math.sin(n * n) * 99, Math.sin(n ** 1.5) * 99]],
    ['in a line', (n) => [0, n / 100, 0]],
    ['all in one spot', () => [1, 1, 1]],
  ])('does little more for each of 2,000 ships %s than of 500', (_, place) => {
    const workEach = (length: number) => {
      const blips = Array.from({ length }, (_, id) => ({ id, position: place(id), visibility: 1 }));
      const chart = new StarChart(blips);
      for (const { id, position } of blips) chart.nearest(id, position, 500, 12);
      return chart.examined / length;
    };

    expect(workEach(2000)).toBeLessThan(workEach(500) * 1.5);
  });
});
