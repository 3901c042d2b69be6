import type { Operator } from '../runtime/operator.js';
import { SPECIAL_FORMS, type SpecialForm } from '../syntax/special-forms.js';
import { COMPARISONS } from './comparisons.js';
import { ERRORS, FUNCTIONS } from './control.js';
import { LISTS } from './lists.js';
import { NUMBERS } from './numbers.js';
import { PAIRS } from './pairs.js';
import { STRINGS } from './strings.js';
import { VECTORS } from './vectors.js';

/** The language's own operators, by heading. Saved programs use these names, so none may go. */
export const BUILT_INS: Readonly<Record<string, readonly (Operator<never> | SpecialForm)[]>> = {
  Forms: [...SPECIAL_FORMS.values()],
  Functions: FUNCTIONS,
  Errors: ERRORS,
  Comparisons: COMPARISONS,
  Numbers: NUMBERS,
  Lists: [...PAIRS, ...LISTS],
  Vectors: VECTORS,
  Strings: STRINGS,
};
