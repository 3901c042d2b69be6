import { float, list, types, vector } from '#alisp';
import { doorStatus, setDoor, setHatch } from '../simulation/doors.js';
import { assignCrew } from '../simulation/repair.js';
import { setTransponder, transponderCode, visibility } from '../simulation/sensors.js';
import { nameType, operator, reading, toValue } from './operator.js';

export const HULL_OPERATORS = [
  reading('space:name', "Gives the ship's name.", ({ hull }) => hull.name),
  reading(
    'space:hull-name',
    "Gives the ship's first alias, or without one, the name of its class.",
    ({ space, hull }) => space.objectOf(hull).aliases.all()[0] ?? hull.class.name,
  ),
  reading('space:integrity', "Gives the hull's points, as (now most).", ({ hull }) =>
    toValue([hull.integrity, hull.class.integrity]),
  ),
  reading(
    'space:power',
    "Gives the last update's kilowatts, as #(main batt comp repair prop charge): what the reactors " +
      'made, what the batteries could give, and what went to components, repairs, propulsion and charging.',
    ({ hull: { power: kw } }) =>
      vector([kw.main, kw.battery, kw.components, kw.repair, kw.propulsion, kw.charge]),
  ),
  reading(
    'space:visibility',
    'Gives how far off the ship can be seen, as a multiple of the range of the sensor that looks.',
    ({ hull }) => float(visibility(hull)),
  ),
  operator({
    name: 'space:transponder',
    usage: '(space:transponder [on])',
    help: 'Tells whether the transponder is on. With #t or #f, switches it first.',
    optional: [types.boolean],
    run([isOn], { context: { hull } }) {
      if (isOn !== undefined) setTransponder(hull, isOn);
      return hull.isTransponderOn;
    },
  }),
  reading('space:transponder-code', "Gives the ship's registration and call sign.", ({ hull }) =>
    transponderCode(hull),
  ),
  reading('space:hatch', 'Tells whether the hatch is open.', ({ hull }) => hull.isHatchOpen),
  reading(
    'space:open-hatch',
    'Opens the hatch and gives #t. In open space, raises "refused".',
    ({ space, hull }) => done(setHatch(space, hull, true)),
  ),
  reading('space:close-hatch', 'Closes the hatch, and gives #t.', ({ space, hull }) =>
    done(setHatch(space, hull, false)),
  ),
  reading(
    'space:docking-door',
    'Gives "Open", "Opening", "Closed", "Closing" or "Not Present".',
    ({ hull }) => doorStatus(hull),
  ),
  reading(
    'space:open-door',
    'Starts the docking door opening and gives #t. Without a working door, raises "refused".',
    ({ hull }) => done(setDoor(hull, true)),
  ),
  reading(
    'space:close-door',
    'Starts the docking door closing and gives #t. Without a working door, raises "refused".',
    ({ hull }) => done(setDoor(hull, false)),
  ),
  reading(
    'space:repair-crews',
    'Gives (capacity efficiency men assignment) for each crew. Efficiency is the share of its ' +
      'power that it last got, and the assignment is #f if it has none.',
    ({ hull }) =>
      list(
        hull.crews.map(({ men, efficiency, assignment }, index) =>
          list([hull.class.crews[index] ?? men, float(efficiency), men, assignment ?? false]),
        ),
      ),
  ),
  operator({
    name: 'space:assign',
    usage: '(space:assign crew mount)',
    help: 'Sends a repair crew, counted from 1, to a mount point or to "Hull". Gives #t.',
    args: [types.integer, nameType],
    run: ([crew, mount], { context: { hull } }) => done(assignCrew(hull, crew, mount)),
  }),
  operator({
    name: 'space:trigger',
    usage: '(space:trigger name argument...)',
    help:
      'Calls the global function of that name, once on each computer of this ship and of all ' +
      'that are linked to it. Gives how many ran it. Your own steps pay for them all.',
    args: [nameType],
    rest: types.any,
    run: ([name, ...args], run) =>
      run.context.space.devices.trigger(run.context.hull, name, args, run),
  }),
];

/** An order that was not refused has been carried out. */
function done(_: void): true {
  return true;
}
