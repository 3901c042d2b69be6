// A MUSH evaluates the commands of `@force` once as the forcer, and then again as they run, so a
// player's words in `%0` become code. Here the first pass keeps each value in a register instead:
//
//   say [name(me)] sent %0   becomes   say %q<forced.0> sent %q<forced.1>

import { evaluate } from './evaluate.js';
import { type Frame, setRegister } from './frame.js';
import { scanTo } from './scanner.js';

const SUBSTITUTION = /%(?:[qiv=](?:<[^>]{0,38}>|.)|[\dnklsopa#!@+])/iy;

/** Evaluates the brackets and substitutions in `code`, which it gives back without them. */
export function bindValues(code: string, frame: Frame): string {
  const bind = (piece: string): string => {
    // This belongs to a @dolist or a @switch among the commands, which has yet to run.
    if (/#[#@$]/.test(piece) && !frame.outerLoop && !frame.switched) return piece;
    const value = evaluate(piece, frame);
    const name = `forced.${frame.registers.size}`;
    setRegister(frame, name, value);
    return `%q<${name}>`;
  };

  let bound = '';
  for (let at = 0; at < code.length;) {
    const char = code.charAt(at);
    if (char === '[') frame.meter.spend((code.length - at) / 10);
    const close = char === '[' ? scanTo(code, ']', at + 1) : -1;
    SUBSTITUTION.lastIndex = at;
    const piece = close >= 0 ? code.slice(at, close + 1) : SUBSTITUTION.exec(code)?.[0];
    const next = code.charAt(at + 1);
    const isEscape = char === '\\' || (char === '%' && !/[a-z ]/i.test(next));
    bound += piece ? bind(piece) : isEscape ? next : char;
    at += piece?.length ?? (isEscape ? 2 : 1);
  }
  return bound;
}
