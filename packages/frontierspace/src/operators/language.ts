import { Language } from '#alisp';
import { COMMODITY_OPERATORS } from './commodities.js';
import { COMPONENT_OPERATORS } from './components.js';
import { FLIGHT_OPERATORS } from './flight.js';
import { HULL_OPERATORS } from './hull.js';
import type { Aboard } from './operator.js';

/** ALisp as ships' computers speak it. The help is made from this same table. */
export const shipLanguage = new Language<Aboard>({
  operators: {
    'Space: the hull': HULL_OPERATORS,
    'Space: flight': FLIGHT_OPERATORS,
    'Space: components': COMPONENT_OPERATORS,
    'Space: commodities': COMMODITY_OPERATORS,
  },
  // Lower than ALisp's own, because a thousand of these may run, and be saved, every second.
  limits: { memory: 500_000, kept: 100_000, output: 2000 },
});
