import { type FunctionResult, SPACE } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { compareText, lettersOf, mapText, repeatText, sliceLetters } from './letters.js';

// It is the sound that decides: a silent h is no consonant, and `uni` or `one` starts with one.
const SOUNDS_LIKE_VOWEL = /^(?:[aeiou]|h(?:eir|onest|ono|our))/i;
const SOUNDS_LIKE_CONSONANT = /^(?:e[uw]|onc?e\b|uni(?:[^nmd]|mo)|u[bcfhjkqrst][aeiou])/i;

function extreme(call: Call, sign: number): FunctionResult {
  return call.args.reduce((best, each) =>
    compareText(each.plain, best.plain) === sign ? each : best,
  );
}

export const BUILDING: FunctionTable = {
  topic: 'text',
  functions: {
    cat: {
      usage: '<text>, ...',
      help: 'Joins its arguments with spaces.',
      arity: [0, Infinity],
      run: (call) => call.join(call.args),
    },
    strcat: {
      usage: '<text>, ...',
      help: 'Joins its arguments with nothing between them.',
      arity: [0, Infinity],
      run: (call) => call.join(call.args, ''),
    },
    repeat: {
      usage: '<text>, <count>',
      help: 'Gives several copies of some text.',
      arity: [2, 2],
      run: (call) => repeatText(call, call.text(0), call.integer(1)),
    },
    space: {
      usage: '[<count>]',
      help: 'Gives that many spaces, or one.',
      arity: [0, 1],
      run(call) {
        // Scientific notation is read in full, so that space(1e9) is refused and not taken for 1.
        const count = Number.isNaN(Number(call.string(0))) ? 1 : Math.trunc(call.number(0, 1));
        return repeatText(call, SPACE, count);
      },
    },
    ucstr: {
      usage: '<text>',
      help: 'Changes to upper case.',
      arity: [0, 1],
      takesRest: true,
      run: (call) => mapText(call.text(0), (plain) => plain.toUpperCase()),
    },
    lcstr: {
      usage: '<text>',
      help: 'Changes to lower case.',
      arity: [0, 1],
      takesRest: true,
      run: (call) => mapText(call.text(0), (plain) => plain.toLowerCase()),
    },
    capstr: {
      usage: '<text>',
      help: 'Makes the first character a capital.',
      arity: [0, 1],
      takesRest: true,
      run(call) {
        const first = mapText(sliceLetters(call.text(0), 0, 1), (plain) => plain.toUpperCase());
        return call.join([first, sliceLetters(call.text(0), 1)], '');
      },
    },
    reverse: {
      usage: '<text>',
      help: 'Writes text backwards.',
      arity: [0, 1],
      takesRest: true,
      run: (call) => call.join(lettersOf(call, call.text(0)).reverse(), ''),
    },
    comp: {
      usage: '<a>, <b>',
      help: 'Gives -1, 0 or 1 as the first text sorts before, with or after the second.',
      arity: [2, 2],
      run: (call) => compareText(call.string(0), call.string(1)),
    },
    alphamin: {
      usage: '<text>, ...',
      help: 'Gives the argument that sorts first.',
      arity: [1, Infinity],
      run: (call) => extreme(call, -1),
    },
    alphamax: {
      usage: '<text>, ...',
      help: 'Gives the argument that sorts last.',
      arity: [1, Infinity],
      run: (call) => extreme(call, 1),
    },
    art: {
      usage: '<word>',
      help: 'Chooses "a" or "an" to go before a word.',
      arity: [1, 1],
      run(call) {
        const word = call.string(0);
        return SOUNDS_LIKE_VOWEL.test(word) && !SOUNDS_LIKE_CONSONANT.test(word) ? 'an' : 'a';
      },
    },
    isword: {
      usage: '<text>',
      help: 'Says whether text is made of letters alone.',
      arity: [1, 1],
      run: (call) => /^\p{L}+$/u.test(call.string(0)),
    },
  },
};
