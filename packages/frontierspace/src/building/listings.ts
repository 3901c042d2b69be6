import { closeMarkup, escapeMarkup, type Game, type Message, Table } from '#core';
import { whereabouts } from '../displays/status.js';
import { SpaceObject } from '../objects/space-object.js';
import { isWreck } from '../simulation/hull.js';
import { inSpace } from '../world/game-space.js';
import { setupOf } from '../world/options.js';

export function fleetTable(game: Game, part: string): Message {
  const objects = game.objects
    .all(SpaceObject)
    .filter(({ key }) => key.toLowerCase().includes(part.toLowerCase()));
  if (objects.length === 0) return `There is nothing ${part ? 'of that name ' : ''}in space.`;
  const rows = inSpace(game, (space) =>
    objects.map(({ id, dbref, key }) => {
      const hull = space.get(id);
      if (!hull) return [dbref, closeMarkup(key), '', 'out of order; the log says why'];
      const kind = `${hull.class.key}${isWreck(hull) ? ' (wreck)' : ''}`;
      return [dbref, closeMarkup(key), kind, escapeMarkup(whereabouts(space, hull))];
    }),
  );
  return new Table({ headers: ['Dbref', 'Name', 'Class', 'Where'], rows });
}

export function catalogTables(game: Game): Table[] {
  const { hullClasses, components, commodities } = setupOf(game).catalog;
  return [
    new Table({
      headers: ['Class', 'Lands', 'Ports', 'Mounts'],
      rows: [...hullClasses.values()].map(({ key, canLand, dockingPorts, mounts }) => [
        key,
        canLand ? 'yes' : 'no',
        dockingPorts,
        mounts.map(({ name }) => name).join(' '),
      ]),
    }),
    new Table({
      headers: ['Component', 'Kind', 'Rating', 'kW', 'kg'],
      rows: [...components.values()].map((it) => [it.key, it.kind, it.rating, it.draw, it.mass]),
    }),
    new Table({
      headers: ['Commodity', 'Number', 'Unit', 'Volatile'],
      rows: [...commodities.values()].map((it) => [
        it.name,
        it.number,
        it.unit,
        it.yield ? 'yes' : 'no',
      ]),
    }),
  ];
}
