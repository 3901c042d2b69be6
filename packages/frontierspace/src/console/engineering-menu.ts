// The menu keeps no state of its own. Each step finds the ship and asks its locks afresh, and names
// components by mount point, because much can happen to a ship while a menu stands open.
import { escapeMarkup, StyledText } from '#core';
import { EvMenu, type Goto, type MenuNode } from '#evmenu';
import { outcome, rounded } from '../displays/figures.js';
import { crewTable, powerTable } from '../displays/systems.js';
import { commandsOf, findCommand, runCommand } from '../simulation/component-commands.js';
import { componentAt } from '../simulation/fitting.js';
import { conditionOf, type Hull } from '../simulation/hull.js';
import { assignCrew, HULL } from '../simulation/repair.js';
import { changeSetting, findSetting, type Fitted, settingsOf } from '../simulation/settings.js';
import { type GameSpace, inSpace } from '../world/game-space.js';
import { commandedBy } from './console-command.js';

type Node = MenuNode<EngineeringMenu>;

const BACK = { key: ['back', 'b'], desc: 'Go back' };

/** What `engineering` opens. It is exported so that it has a stored name. */
export class EngineeringMenu extends EvMenu {
  /** @internal */
  override cmdOnExit = null;

  /** Lists the components. */
  start(): MenuNode<EngineeringMenu> {
    return this.aboard((_, hull) => ({
      text: `Engineering, ${escapeMarkup(hull.name)}. Choose a component, or |wquit|n.`,
      options: [
        ...hull.components.map((each) => ({
          desc: `${each.mount}: ${conditionOf(each)}, ${rounded(each.health)}%`,
          goto: ['component', each.mount] as Goto<EngineeringMenu>,
        })),
        { key: ['power', 'p'], desc: 'Where the power goes', goto: 'power' },
        { key: ['crews', 'c'], desc: 'The repair crews', goto: 'crews' },
      ],
    }));
  }

  /** @internal */
  power(): Node {
    return this.aboard((_, hull) => ({
      text: String(powerTable(hull)),
      options: [{ ...BACK, goto: 'start' }],
    }));
  }

  /** @internal */
  component(mount: string): Node {
    return this.at(mount, (fitted) => {
      const { component } = fitted;
      const readings = settingsOf(component).map(
        (each) => `  ${each.name}: ${rounded(each.get(fitted))} (${each.units})`,
      );
      const dials = settingsOf(component).filter(({ set, name }) => set && name !== 'online');
      const buttons = commandsOf(component).filter(({ parameters }) => parameters.length === 0);
      return {
        text: [`${mount}: ${component.type.key}, ${conditionOf(component)}.`, ...readings].join(
          '\n',
        ),
        options: [
          ...dials.map(({ name }) => ({
            desc: `Set the ${name}.`,
            goto: ['askValue', mount, name] as Goto<EngineeringMenu>,
          })),
          ...buttons.map(({ name, help }) => ({
            desc: help,
            goto: ['press', mount, name] as Goto<EngineeringMenu>,
          })),
          { ...BACK, goto: 'start' },
        ],
      };
    });
  }

  /** @internal */
  askValue(mount: string, name: string): Node {
    return this.at(mount, (fitted) => {
      const setting = findSetting(fitted.component, name);
      return {
        text: `Type the new ${name}, from ${setting.min} to ${setting.max(fitted)}.`,
        options: [{ ...BACK, goto: ['component', mount] }],
        default: ['setValue', mount, name],
      };
    });
  }

  /** @internal */
  setValue(mount: string, name: string): Node {
    const value = this.input.trim() ? Number(this.input) : NaN;
    this.at(mount, (fitted) => changeSetting(fitted, findSetting(fitted.component, name), value));
    return this.component(mount);
  }

  /** @internal */
  press(mount: string, name: string): Node {
    const result = this.at(mount, (it) => runCommand(it, findCommand(it.component, name), []));
    this.msg(StyledText.fromPlain(outcome(result)));
    return this.component(mount);
  }

  /** @internal */
  crews(): Node {
    return this.aboard((_, hull) => ({
      text: String(crewTable(hull)),
      options: [
        ...hull.crews.map((_crew, index) => ({
          desc: `Give crew ${index + 1} its orders.`,
          goto: ['askJob', index + 1] as Goto<EngineeringMenu>,
        })),
        { ...BACK, goto: 'start' },
      ],
    }));
  }

  /** @internal */
  askJob(crew: number): Node {
    return this.aboard((_, hull) => ({
      text: `What should crew ${crew} repair?`,
      options: [
        ...[HULL, ...hull.components.map(({ mount }) => mount), null].map((job) => ({
          desc: job ?? 'Nothing',
          goto: ['assign', crew, job] as Goto<EngineeringMenu>,
        })),
        { ...BACK, goto: 'crews' },
      ],
    }));
  }

  /** @internal */
  assign(crew: number, job: string | null): Node {
    this.aboard((_, hull) => assignCrew(hull, crew, job));
    return this.crews();
  }

  /** @internal */
  override atExit(): void {
    this.msg('You close the engineering panel.');
  }

  private aboard<T>(work: (space: GameSpace, hull: Hull) => T): T {
    const ship = commandedBy(this.caller);
    return inSpace(this.game, (space) => work(space, space.hullOf(ship)));
  }

  private at<T>(mount: string, work: (fitted: Fitted) => T): T {
    return this.aboard((space, hull) => work({ space, hull, component: componentAt(hull, mount) }));
  }
}
