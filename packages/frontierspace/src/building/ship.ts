import { type CommandClass, escapeMarkup, StyledText } from '#core';
import { EvMore } from '#evmenu';
import { ArgumentParser, UnixCommand } from '#unix-command';
import { statusOf } from '../displays/status.js';
import { cargoList, mountTable } from '../displays/systems.js';
import { furnish } from '../objects/commission.js';
import { SpaceObject } from '../objects/space-object.js';
import { findCommodity, jettison, stow } from '../simulation/cargo.js';
import { damage } from '../simulation/damage.js';
import { componentAt, install, uninstall } from '../simulation/fitting.js';
import { conditionOf, type Hull } from '../simulation/hull.js';
import { restore } from '../simulation/repair.js';
import { type GameSpace, inSpace } from '../world/game-space.js';
import { catalogTables, fleetTable } from './listings.js';
import { createHull, extend } from './shipyard.js';

const action = (description: string): ArgumentParser => new ArgumentParser({ description });

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the chain is the type
const onHull = (description: string) =>
  action(description).addArgument('hull', { help: 'a ship, station or planet: its name or dbref' });

const ACTIONS = {
  create: action('Make a working ship, station or planet.')
    .addArgument('name', { help: 'put it in quotes if it has spaces' })
    .addArgument('-c', '--class', { default: 'courier', help: 'see "ship catalog"' })
    .addArgument('--alias', { help: 'a second name for it' })
    .addArgument('--here', { action: 'storeTrue', help: 'make this room its entrance' })
    .addExclusiveGroup((group) =>
      group
        .addArgument('--at', { type: 'float', nargs: 3, metavar: 'KM', help: 'east, north and up' })
        .addArgument('--berth', { metavar: 'HULL', help: 'where it is landed or docked' }),
    ),
  list: action('List all that is in space.').addArgument('name', {
    nargs: '?',
    help: 'only those whose names have this in them',
  }),
  catalog: action('List the hull classes, components and commodities.'),
  show: onHull('Show its state, components and cargo.'),
  install: onHull('Fit a component.').addArgument('mount').addArgument('component'),
  remove: onHull('Take a component out, along with any cargo in it.').addArgument('mount'),
  load: onHull('Add cargo, or with a negative number, take it away.')
    .addArgument('commodity')
    .addArgument('units', { type: 'int' }),
  damage: onHull('Damage the hull, or a component.')
    .addArgument('points', { type: 'int' })
    .addArgument('-m', '--mount', { help: 'the component to damage; each has 100 points' }),
  repair: onHull('Undo all damage, and replace a missing bridge, console or computer.'),
  room: onHull('Add a room, with exits to and from its first.').addArgument('name'),
  destroy: onHull('Delete it and its rooms. Whoever is aboard is sent home.'),
};

const flags = new ArgumentParser().addSubcommands('action', ACTIONS, { required: true });

type Options = typeof flags.parsed;
type Alteration = Exclude<Options, { action: 'create' | 'list' | 'catalog' | 'show' | 'destroy' }>;

// Exported as a plain command class, because its parser's type has no name to be declared by.
export const CmdShip: CommandClass = class CmdShip extends UnixCommand {
  override key = 'ship';
  override locks = 'cmd:perm(Builder)';
  override category = 'Building';
  override help = `
    Build and look after ships, stations and planets.

    For example:
      ship create Tern --class planet --here
      ship create Halfway --class station --at 30 20 0
      ship create Petrel --class courier --berth Tern
      ship load Petrel fuel 10

    A ship made at a landing field or in a station's concourse is berthed there.
    Its locks "board", "steer" and "program" say who may do those things.
  `;

  override initParser(): typeof flags {
    return flags;
  }

  override func(): void {
    const { opts, game } = this;
    switch (opts.action) {
      case 'create':
        return this.msg(
          createHull(this.caller, { ...opts, berth: opts.berth ? this.hull(opts.berth) : null }),
        );
      case 'list':
        return EvMore.show(this.caller, fleetTable(game, opts.name ?? ''));
      case 'catalog':
        return catalogTables(game).forEach((table) => this.msg(table));
      case 'show':
        return this.show(this.hull(opts.hull, 'examine'));
      case 'destroy':
        return this.destroy(this.hull(opts.hull, 'delete'));
      default: {
        const obj = this.hull(opts.hull, 'edit');
        const done = inSpace(game, (space) => alter(space, space.hullOf(obj), opts));
        return this.msg(StyledText.fromPlain(done));
      }
    }
  }

  private hull(name: string, lock?: string): SpaceObject {
    const obj = this.find(name, {
      among: this.game.objects.all(SpaceObject),
      typeclass: SpaceObject,
      notFound: 'There is no ship, station or planet of that name. See "ship list".',
    });
    if (lock && !obj.access(this.caller, lock)) {
      this.fail(`You may not ${lock} ${obj.getDisplayName(this.caller)}.`);
    }
    return obj;
  }

  private show(obj: SpaceObject): void {
    inSpace(this.game, (space) => {
      const hull = space.hullOf(obj);
      this.msg(statusOf(space, hull));
      this.msg(mountTable(hull));
      this.msg(escapeMarkup(cargoList(space, hull)));
    });
    const rooms = obj.rooms.map((room) => `${room.getDisplayName(this.caller)}(${room.dbref})`);
    this.msg(`Rooms: ${rooms.join(', ') || 'none'}.`);
  }

  private destroy(obj: SpaceObject): void {
    const name = obj.getDisplayName(this.caller);
    this.msg(obj.delete() ? `Destroyed ${name}.` : `${name} would not be destroyed.`);
  }
};

/** Gives what it did, as plain text. */
function alter(space: GameSpace, hull: Hull, opts: Alteration): string {
  switch (opts.action) {
    case 'install': {
      const { type, mount } = install(space.catalog, hull, opts.mount, opts.component);
      return `Installed the ${type.key} at ${mount} on ${hull.name}.`;
    }
    case 'remove':
      return `Removed the ${uninstall(hull, opts.mount).type.key} from ${hull.name}.`;
    case 'load': {
      const commodity = findCommodity(space, opts.commodity);
      if (opts.units < 0) jettison(hull, commodity, -opts.units);
      else stow(space, hull, commodity, opts.units);
      return cargoList(space, hull);
    }
    case 'damage': {
      const part = opts.mount === undefined ? undefined : componentAt(hull, opts.mount);
      damage(space, hull, opts.points, part);
      const state = part
        ? ` Its ${part.type.kind} is ${conditionOf(part)}, at ${part.health}%.`
        : '';
      return `${hull.name} has ${Math.ceil(hull.integrity)} of ${hull.class.integrity} hull.${state}`;
    }
    case 'repair':
      restore(hull);
      furnish(space.objectOf(hull), hull.class.kind);
      return `${hull.name} is as good as new.`;
    case 'room':
      return `Added the room ${extend(space.objectOf(hull), opts.name).dbref} to ${hull.name}.`;
  }
}
