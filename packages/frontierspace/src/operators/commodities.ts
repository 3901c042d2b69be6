import { AlispError, float, handleType, types } from '#alisp';
import type { Commodity } from '../catalog/catalog.js';
import { unitName } from '../simulation/cargo.js';
import { type Aboard, asking, operator } from './operator.js';

const commodityType = handleType<Commodity, Aboard, number>({
  name: 'commodity',
  save: ({ number }) => number,
  restore: (number, { space }) => space.catalog.commodities.get(number),
  label: ({ name }) => name,
});

const ofCommodity = asking('commodity', commodityType);

export const COMMODITY_OPERATORS = [
  operator({
    name: 'space:get-commodity',
    usage: '(space:get-commodity number)',
    help: 'Gives the commodity that has this number in a manifest.',
    args: [types.integer],
    run([number], { context: { space } }) {
      const commodity = space.catalog.commodities.get(number);
      if (!commodity) throw new AlispError('out-of-range', `There is no commodity ${number}.`);
      return commodityType.wrap(commodity);
    },
  }),
  ofCommodity('space:commodity-name', 'Gives its name.', ({ name }) => name),
  operator({
    name: 'space:commodity-unit-name',
    usage: '(space:commodity-unit-name commodity [count])',
    help: 'Gives what it comes in, such as "drum". With #t, or a count other than 1, the plural.',
    args: [commodityType],
    optional: [types.either(types.number, types.boolean)],
    run: ([commodity, count = 1]) => unitName(commodity, count !== 1 && count !== false),
  }),
  ofCommodity('space:commodity-mass', 'Gives the kilograms in a unit.', ({ mass }) => float(mass)),
  ofCommodity('space:commodity-volume', 'Gives the cubic metres in a unit.', ({ volume }) =>
    float(volume),
  ),
  ofCommodity('space:commodity-volatile?', 'Tells whether it explodes when its bay fails.', (it) =>
    Boolean(it.yield),
  ),
  ofCommodity(
    'space:commodity-explosive-yield',
    'Gives the kilojoules that a unit explodes with.',
    (it) => float(it.yield ?? 0),
  ),
];
