// What each kind of component can be told to do. The console's own commands call the same functions.
import type { ComponentKind } from '../catalog/catalog.js';
import { allStop, dock, land } from './berths.js';
import { findCommodity, jettison, load, unload } from './cargo.js';
import { fire } from './damage.js';
import { setDoor } from './doors.js';
import { requireWorking } from './fitting.js';
import type { Component, Hull } from './hull.js';
import { link } from './links.js';
import { type Contact, contactsOf, contactWith, findTarget } from './sensors.js';
import { changeSetting, findNamed, findSetting, type Fitted } from './settings.js';
import { type Datum, refuse } from './space.js';

export type Argument = number | string;

export interface ComponentCommand {
  readonly name: string;
  /** Those in square brackets may be left out. */
  readonly parameters: readonly string[];
  readonly help: string;
  readonly worksWhileOff?: boolean;
  /** One that gives nothing counts as giving true. */
  run(fitted: Fitted, args: readonly Argument[]): Datum | void;
}

const CONTACT = '(number name kind km bearing mark)';
const describe = ({ id, name, kind, km, bearing, mark }: Contact): Datum => [
  id,
  name,
  kind,
  km,
  bearing,
  mark,
];

const target = ({ space, hull }: Fitted, which: Argument = ''): Hull =>
  findTarget(space, hull, which);

function approaching(name: string, help: string, act: typeof dock): ComponentCommand {
  return {
    name,
    parameters: ['contact'],
    help,
    run: (fitted, [which]) => act(fitted.space, fitted.hull, target(fitted, which)),
  };
}

function handling(name: string, help: string, act: typeof load): ComponentCommand {
  return {
    name,
    parameters: ['commodity', 'units'],
    help,
    run: ({ space, hull }, [which = '', units]) =>
      act(space, hull, findCommodity(space, which), Number(units)),
  };
}

function plain(name: string, help: string, run: ComponentCommand['run']): ComponentCommand {
  return { name, parameters: [], help, run };
}

function switching(name: string, help: string, value: number): ComponentCommand {
  const run = (fitted: Fitted): void =>
    changeSetting(fitted, findSetting(fitted.component, 'online'), value);
  return { ...plain(name, help, run), worksWhileOff: true };
}

const COMMON = [switching('on', 'Switch it on.', 1), switching('off', 'Switch it off.', 0)];

const BY_KIND: Partial<Record<ComponentKind, readonly ComponentCommand[]>> = {
  engine: [
    plain('stop', 'Order all stop, and drop out of warp.', ({ hull }) => allStop(hull)),
    approaching('dock', 'Dock with a station or ship.', dock),
    approaching('land', 'Land on a planet.', land),
    approaching('link', 'Clamp on to another ship.', link),
  ],
  sensor: [
    plain('contacts', `List the nearest, each as ${CONTACT}.`, ({ space, hull }) =>
      contactsOf(space, hull).map(describe),
    ),
    {
      name: 'locate',
      parameters: ['contact'],
      help: `Find one, as ${CONTACT}.`,
      run: (fitted, [which]) => describe(contactWith(fitted.hull, target(fitted, which))),
    },
  ],
  'cargo bay': [
    plain('manifest', 'List what it holds, each as (commodity units).', ({ component }) =>
      component.cargo.map((entry) => [...entry]),
    ),
    handling('load', 'Take cargo from the station or planet.', load),
    handling('unload', 'Hand cargo over.', unload),
    handling('jettison', 'Throw cargo away.', (_, ...rest) => jettison(...rest)),
  ],
  'docking door': [
    plain('open', 'Begin to open.', ({ hull }) => setDoor(hull, true)),
    plain('close', 'Begin to close.', ({ hull }) => setDoor(hull, false)),
  ],
  'beam weapon': [
    {
      name: 'fire',
      parameters: ['contact', '[mount]'],
      help: 'Shoot, and give the damage done.',
      run: (fitted, [which, at]) =>
        fire(fitted.space, fitted.hull, fitted.component, target(fitted, which), at?.toString()),
    },
  ],
};

export function commandsOf({ type }: Component): ComponentCommand[] {
  return [...(BY_KIND[type.kind] ?? []), ...COMMON];
}

export function findCommand(component: Component, name: string): ComponentCommand {
  return findNamed(commandsOf(component), name, `The ${component.type.kind} has no command`);
}

export function runCommand(
  fitted: Fitted,
  command: ComponentCommand,
  args: readonly Argument[],
): Datum {
  const { name, parameters } = command;
  const needed = parameters.filter((each) => !each.startsWith('['));
  if (args.length < needed.length || args.length > parameters.length) {
    refuse(`"${name}" takes ${parameters.join(' and ') || 'no arguments'}.`);
  }
  if (!command.worksWhileOff) requireWorking(fitted.component);
  return command.run(fitted, args) ?? true;
}
