import { ArgumentParser } from '#unix-command';

const action = (description: string): ArgumentParser => new ArgumentParser({ description });

// Written out for each, since a parser's type is the chain that built it.
const onHull = (description: string) => // eslint-disable-line @typescript-eslint/explicit-function-return-type
  action(description).addArgument('hull', { help: 'a ship, station or planet: its name or dbref' });

export const SHIP_ACTIONS = {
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
