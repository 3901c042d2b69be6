import { alist, list, types, type Value } from '#alisp';
import { commandsOf, findCommand, runCommand } from '../simulation/component-commands.js';
import { mounted, mountPoint } from '../simulation/fitting.js';
import { isWorking } from '../simulation/hull.js';
import { changeSetting, findSetting, settingsOf } from '../simulation/settings.js';
import { commandType, componentType, settingType } from './handles.js';
import {
  type Aboard,
  asking,
  nameType,
  operator,
  reading,
  succeeds,
  toValue,
  WORK_STEPS,
} from './operator.js';

const ofComponent = asking('component', componentType);
const ofSetting = asking('setting', settingType);
const ofCommand = asking('command', commandType);

function handleAt(aboard: Aboard, mount: string): Value {
  const component = mounted(aboard.hull, mount);
  return component ? componentType.wrap({ ...aboard, component }) : false;
}

export const COMPONENT_OPERATORS = [
  reading(
    'space:mount-points',
    'Gives an association list from the name of each mount point to its component, or #f.',
    (aboard) => alist(aboard.hull.class.mounts.map(({ name }) => [name, handleAt(aboard, name)])),
  ),
  operator({
    name: 'space:mount-point-flags',
    usage: '(space:mount-point-flags mount)',
    help: 'Lists the kinds of component that fit a mount point, and "external" if it can be shot at.',
    args: [nameType],
    run: ([name], { context }) => list(mountPoint(context.hull, name).flags),
  }),
  operator({
    name: 'space:get-component',
    usage: '(space:get-component mount)',
    help: 'Gives the component at a mount point, or #f if that is empty.',
    args: [nameType],
    run: ([name], { context }) => handleAt(context, mountPoint(context.hull, name).name),
  }),
  ofComponent('space:mount-point-name', 'Gives where it is mounted.', (it) => it.component.mount),
  ofComponent('space:type', 'Gives its kind, such as "engine".', (it) => it.component.type.kind),
  ofComponent(
    'space:destroyed',
    'Tells whether it is past repair.',
    (it) => it.component.health <= 0,
  ),
  ofComponent(
    'space:disabled',
    'Tells whether it is out of action for now: damaged, switched off or short of power.',
    ({ component }) => component.health > 0 && !isWorking(component),
  ),
  ofComponent('space:settings', 'Lists its settings.', (fitted) =>
    list(settingsOf(fitted.component).map((setting) => settingType.wrap([fitted, setting]))),
  ),
  operator({
    name: 'space:get-setting',
    usage: '(space:get-setting component name)',
    help: 'Gives one of its settings. At the console, "component <mount>" shows their names.',
    args: [componentType, nameType],
    run: ([fitted, name]) => settingType.wrap([fitted, findSetting(fitted.component, name)]),
  }),
  ofSetting('space:setting-name', 'Gives its name.', ([, { name }]) => name),
  ofSetting('space:setting-units', 'Gives what it is measured in.', ([, { units }]) => units),
  ofSetting('space:setting-readonly?', 'Tells whether it can only be read.', ([, it]) => !it.set),
  operator({
    name: 'space:setting',
    usage: '(space:setting setting [value])',
    help: 'Gives (min max current). With a value, sets it instead, and tells whether it could.',
    args: [settingType],
    optional: [types.number],
    run([[fitted, setting], value]) {
      if (value !== undefined) return succeeds(() => changeSetting(fitted, setting, value));
      return toValue([setting.min, setting.max(fitted), setting.get(fitted)]);
    },
  }),
  ofComponent('space:commands', 'Lists its commands.', (fitted) =>
    list(commandsOf(fitted.component).map((command) => commandType.wrap([fitted, command]))),
  ),
  operator({
    name: 'space:get-command',
    usage: '(space:get-command component name)',
    help: 'Gives one of its commands. At the console, "component <mount>" shows what they do.',
    args: [componentType, nameType],
    run: ([fitted, name]) => commandType.wrap([fitted, findCommand(fitted.component, name)]),
  }),
  ofCommand('space:command-name', 'Gives its name.', ([, { name }]) => name),
  operator({
    name: 'space:command',
    usage: '(space:command command argument...)',
    help: 'Carries out a command, and gives its result, or #t. If it cannot, raises "refused".',
    args: [commandType],
    rest: types.either(types.number, nameType),
    run([[fitted, command], ...args], run) {
      run.spend(2 * WORK_STEPS);
      return toValue(runCommand(fitted, command, args));
    },
  }),
];
