import { JUSTIFYING } from './layout/justifying.js';
import { PARAGRAPHS } from './layout/paragraphs.js';
import { ALIGNMENT } from './library/alignment.js';
import { BORDERS, HEADERS } from './library/borders.js';
import { FORMATTING } from './library/formatting.js';
import { DBREFS } from './library/dbrefs.js';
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

/** The tables of text, lists, numbers, time, patterns, layout and the library. */
export const PURE_TABLES: readonly FunctionTable[] = [
  BUILDING,
  CHARACTERS,
  EDITING,
  SLICING,
  CHANGING,
  READING,
  SORTING,
  ARITHMETIC,
  BASES,
  INTEGERS,
  COMPARISONS,
  LOGIC,
  RANDOM,
  SPELLING,
  VECTORS,
  DATES,
  DURATIONS,
  REGEXES,
  WILDCARDS,
  JUSTIFYING,
  PARAGRAPHS,
  ALIGNMENT,
  BORDERS,
  HEADERS,
  FORMATTING,
  DBREFS,
];
