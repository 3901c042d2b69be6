// A program never holds a component itself, only its hull's number and its serial. It is looked up
// at each use, so once it has left the ship, or in another ship's hands, it is a stale handle.
import { handleType } from '#alisp';
import { commandsOf, type ComponentCommand } from '../simulation/component-commands.js';
import { type Fitted, type Setting, settingsOf } from '../simulation/settings.js';
import type { Aboard } from './operator.js';

type Saved = [hull: number, serial: number, name: string];

function save({ hull, component }: Fitted, name = ''): Saved {
  return [hull.id, component.serial, name];
}

function find([id, serial]: Saved, { space, hull }: Aboard): Fitted | undefined {
  const component = hull.components.find((each) => each.serial === serial);
  return component && hull.id === id ? { space, hull, component } : undefined;
}

export const componentType = handleType<Fitted, Aboard, Saved>({
  name: 'component',
  save,
  restore: find,
  label: ({ component }) => component.mount,
});

export const settingType = handleType<[Fitted, Setting], Aboard, Saved>({
  name: 'setting',
  save: ([fitted, { name }]) => save(fitted, name),
  restore: (saved, aboard) => findPart(saved, aboard, settingsOf),
  label: ([{ component }, { name }]) => `${component.mount} ${name}`,
});

export const commandType = handleType<[Fitted, ComponentCommand], Aboard, Saved>({
  name: 'command',
  save: ([fitted, { name }]) => save(fitted, name),
  restore: (saved, aboard) => findPart(saved, aboard, commandsOf),
  label: ([{ component }, { name }]) => `${component.mount} ${name}`,
});

function findPart<Part extends { name: string }>(
  saved: Saved,
  aboard: Aboard,
  partsOf: (component: Fitted['component']) => Part[],
): [Fitted, Part] | undefined {
  const fitted = find(saved, aboard);
  const part = fitted && partsOf(fitted.component).find(({ name }) => name === saved[2]);
  return fitted && part && [fitted, part];
}
