import { AlispError, alist, float, pair, types, type Value, vector } from '#alisp';
import { checkCanLand, checkCanLaunch, launch, undock } from '../simulation/berths.js';
import { unlink } from '../simulation/links.js';
import { acceleration, steer, totalMass, trueSpeed } from '../simulation/motion.js';
import { type Aboard, operator, reading, succeeds, WORK_STEPS } from './operator.js';

const floats = (numbers: readonly number[]): Value => vector(numbers.map(float));

function checkLength(name: string, numbers: number[], ...lengths: number[]): number[] {
  if (lengths.includes(numbers.length)) return numbers;
  throw new AlispError('wrong-type', `${name} takes a vector of ${lengths.join(' or ')} numbers.`);
}

function nameOf({ space }: Aboard, id: number | null | undefined): string | false {
  return (typeof id === 'number' && space.get(id)?.name) || false;
}

function ties(aboard: Aboard, ids: readonly (number | null)[]): Value {
  return alist(ids.map((id, index) => [index + 1, nameOf(aboard, id)]));
}

export const FLIGHT_OPERATORS = [
  reading('space:coords', 'Gives #(east north up), in kilometres.', ({ hull }) =>
    floats(hull.position),
  ),
  reading('space:heading', 'Gives the way that the ship points, as #(bearing mark).', ({ hull }) =>
    floats(hull.heading),
  ),
  operator({
    name: 'space:desired-heading',
    usage: '(space:desired-heading [#(bearing mark)])',
    help: 'Gives the heading that the ship is turning to. With an argument, sets it first.',
    optional: [types.vectorOf(types.number)],
    run([wanted], { context: { hull } }) {
      if (wanted) {
        const [bearing = 0, mark = 0] = checkLength('space:desired-heading', wanted, 2);
        steer(hull, bearing, mark);
      }
      return floats(hull.desiredHeading);
    },
  }),
  reading('space:speed', 'Gives the speed in metres a second, warp included.', ({ hull }) =>
    float(trueSpeed(hull)),
  ),
  reading(
    'space:accel',
    'Gives what the working engines can add to the speed each second, in m/s^2.',
    ({ space, hull }) => float(acceleration(space, hull)),
    WORK_STEPS,
  ),
  reading(
    'space:mass',
    'Gives the kilograms to be moved: hull, components, cargo, and docked and linked hulls.',
    ({ space, hull }) => float(totalMass(space, hull)),
    WORK_STEPS,
  ),
  reading('space:at-warp', 'Tells whether the ship is at warp.', ({ hull }) => hull.warp > 0),
  reading('space:warp-factor', 'Gives the warp factor being made, or 0.0.', ({ hull }) =>
    float(hull.warp),
  ),
  reading(
    'space:can-land',
    'Tells whether the ship is built to land, is flying free, and has a working engine.',
    ({ hull }) => succeeds(() => checkCanLand(hull)),
    WORK_STEPS,
  ),
  reading(
    'space:can-launch',
    'Tells whether the ship is on the ground, with its hatch closed and a working engine.',
    ({ hull }) => succeeds(() => checkCanLaunch(hull)),
    WORK_STEPS,
  ),
  operator({
    name: 'space:launch',
    usage: '(space:launch #(bearing mark [speed]))',
    help: 'Lifts off on that heading, and orders that speed. Gives #t, or raises "refused".',
    args: [types.vectorOf(types.number)],
    run([numbers], { context: { space, hull } }) {
      const [bearing = 0, mark = 0, speed] = checkLength('space:launch', numbers, 2, 3);
      launch(space, hull, [bearing, mark], speed);
      return true;
    },
  }),
  reading('space:landed', 'Gives the name of the planet that the ship is on, or #f.', (aboard) => {
    const { berth } = aboard.hull;
    return berth?.port === null && nameOf(aboard, berth.host);
  }),
  reading('space:docked', 'Gives (name . port) for where the ship is docked, or #f.', (aboard) => {
    const { berth } = aboard.hull;
    return berth && berth.port !== null ? pair(nameOf(aboard, berth.host), berth.port + 1) : false;
  }),
  reading(
    'space:undock',
    'Leaves the docking port, and tells whether it could.',
    ({ space, hull }) => succeeds(() => undock(space, hull)),
    WORK_STEPS,
  ),
  reading(
    'space:docking-ports',
    'Gives an association list from each port number to the name of the ship there, or #f.',
    (aboard) => ties(aboard, aboard.hull.ports),
  ),
  reading(
    'space:linked',
    'Gives an association list from each link point to the name of the ship there, or #f.',
    (aboard) => ties(aboard, aboard.hull.links),
  ),
  operator({
    name: 'space:unlink',
    usage: '(space:unlink point)',
    help: 'Lets go at a link point, and tells whether there was anything to let go of.',
    args: [types.integer],
    run([point], run) {
      run.spend(WORK_STEPS);
      return succeeds(() => unlink(run.context.space, run.context.hull, point));
    },
  }),
];
