import type { FunctionTable, SoftcodeFunction } from '../table.js';
import { isInteger } from '../numbers/numerals.js';
import { checkWidth, fitTo, padTo, type Side } from './fitting.js';

function justifier(side: Side, fit: typeof fitTo, help: string): SoftcodeFunction {
  return {
    usage: '<text>, <width>[, <fill>]',
    help,
    arity: [2, 3],
    run(call) {
      if (!isInteger(call.string(1))) return '';
      return fit(call, call.text(0), checkWidth(call, call.integer(1), 0), side, call.text(2));
    },
  };
}

export const JUSTIFYING: FunctionTable = {
  topic: 'padding',
  functions: {
    ljust: justifier('left', fitTo, 'Puts text at the left of a field, cutting it if need be.'),
    rjust: justifier('right', fitTo, 'Puts text at the right of a field, cutting it if need be.'),
    center: justifier(
      'center',
      fitTo,
      'Puts text in the middle of a field, cutting it if need be.',
    ),
    lpad: justifier('left', padTo, 'Like ljust(), but never cuts.'),
    rpad: justifier('right', padTo, 'Like rjust(), but never cuts.'),
    cpad: justifier('center', padTo, 'Like center(), but never cuts.'),
  },
};
