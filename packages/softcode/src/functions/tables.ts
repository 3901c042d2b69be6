import { BRANCHING } from './control/branching.js';
import { EVALUATION } from './control/evaluation.js';
import { LOOPS } from './control/loops.js';
import { MAPPING } from './control/mapping.js';
import { JUSTIFYING } from './layout/justifying.js';
import { PARAGRAPHS } from './layout/paragraphs.js';
import { ALIGNMENT } from './library/alignment.js';
import { BORDERS, HEADERS } from './library/borders.js';
import { DBREFS } from './library/dbrefs.js';
import { FORMATTING } from './library/formatting.js';
import { CHANGING } from './lists/changing.js';
import { READING } from './lists/reading.js';
import { SORTING } from './lists/sorting.js';
import { ARITHMETIC } from './numbers/arithmetic.js';
import { BASES } from './numbers/bases.js';
import { INTEGERS } from './numbers/integers.js';
import { COMPARISONS, LOGIC } from './numbers/logic.js';
import { RANDOM } from './numbers/random.js';
import { SPELLING } from './numbers/spelling.js';
import { VECTORS } from './numbers/vectors.js';
import { REGEXES } from './patterns/regexes.js';
import { WILDCARDS } from './patterns/wildcards.js';
import type { FunctionTable } from './table.js';
import { BUILDING } from './text/building.js';
import { CHARACTERS } from './text/characters.js';
import { EDITING } from './text/editing.js';
import { SLICING } from './text/slicing.js';
import { DATES } from './time/dates.js';
import { DURATIONS } from './time/durations.js';
import { ATTRIBUTES } from './world/attributes.js';
import { EFFECTS } from './world/effects.js';
import { OBJECTS } from './world/objects.js';
import { PERMISSIONS } from './world/permissions.js';
import { SEARCHING } from './world/searching.js';
import { SETTINGS } from './world/settings.js';

/** In the order that the help and the manual list them. */
export const BUILT_IN_TABLES: readonly FunctionTable[] = [
  EVALUATION,
  BRANCHING,
  LOOPS,
  MAPPING,
  LOGIC,
  ATTRIBUTES,
  OBJECTS,
  PERMISSIONS,
  SEARCHING,
  EFFECTS,
  SETTINGS,
  BUILDING,
  SLICING,
  EDITING,
  CHARACTERS,
  WILDCARDS,
  REGEXES,
  JUSTIFYING,
  PARAGRAPHS,
  READING,
  CHANGING,
  SORTING,
  ARITHMETIC,
  INTEGERS,
  COMPARISONS,
  VECTORS,
  BASES,
  SPELLING,
  RANDOM,
  DATES,
  DURATIONS,
  ALIGNMENT,
  HEADERS,
  BORDERS,
  FORMATTING,
  DBREFS,
];
