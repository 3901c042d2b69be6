import type { StyledText } from '#core';
import { EMPTY } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { countLetters, sliceLetters, trimText } from './letters.js';

/** A start and a length as two places. A negative length counts back from the start. */
function span(call: Call): [from: number, to: number] {
  const start = call.integer(1);
  const length = call.integer(2);
  return length < 0 ? [start + 1 + length, start + 1] : [start, start + length];
}

function count(call: Call): number {
  return call.integer(1) < 0 ? call.fail('OUT OF RANGE') : call.integer(1);
}

/** The text on each side of the first marker. */
function around(call: Call): [before: StyledText, after: StyledText] {
  const marker = call.text(1, ' ').plain;
  const text = call.args.length < 2 ? trimText(call.text(0)) : call.text(0);
  const at = marker === '' ? -1 : text.plain.indexOf(marker);
  return at < 0 ? [text, EMPTY] : [text.slice(0, at), text.slice(at + marker.length)];
}

export const SLICING: FunctionTable = {
  topic: 'parts of text',
  functions: {
    strlen: {
      usage: '<text>',
      help: 'Counts characters. Colour has no length.',
      arity: [0, 1],
      takesRest: true,
      run: (call) => countLetters(call.string(0)),
    },
    mid: {
      usage: '<text>, <start>, <length>',
      help: 'Takes some characters, counting from 0. A negative length reaches backwards.',
      arity: [3, 3],
      run: (call) => sliceLetters(call.text(0), ...span(call)),
    },
    delete: {
      usage: '<text>, <start>, <length>',
      help: 'Leaves out the characters that mid() would take.',
      arity: [3, 3],
      run(call) {
        const [from, to] = span(call);
        return call.join([sliceLetters(call.text(0), 0, from), sliceLetters(call.text(0), to)], '');
      },
    },
    strtrunc: {
      usage: '<text>, <count>',
      help: 'Takes characters from the start.',
      arity: [2, 2],
      aliases: ['left'],
      run: (call) => sliceLetters(call.text(0), 0, count(call)),
    },
    right: {
      usage: '<text>, <count>',
      help: 'Takes characters from the end.',
      arity: [2, 2],
      run: (call) => sliceLetters(call.text(0), countLetters(call.string(0)) - count(call)),
    },
    before: {
      usage: '<text>[, <marker>]',
      help: 'Gives what precedes the first marker (or space), or everything if there is none.',
      arity: [1, 2],
      run: (call) => around(call)[0],
    },
    after: {
      usage: '<text>[, <marker>]',
      help: 'Gives what follows the first marker (or space).',
      arity: [1, 2],
      run: (call) => around(call)[1],
    },
    pos: {
      usage: '<wanted>, <text>',
      help: 'Says where something first appears, counting from 1, or gives #-1.',
      arity: [2, 2],
      run(call) {
        const at = call.has(0) ? call.string(1).indexOf(call.string(0)) : -1;
        return at < 0 ? call.fail() : countLetters(call.string(1).slice(0, at)) + 1;
      },
    },
    lpos: {
      usage: '<text>, <wanted>',
      help: 'Lists every place where something appears, counting from 0.',
      arity: [2, 2],
      run(call) {
        const text = call.string(0);
        const wanted = call.delimiter(1);
        call.spend(text.length * Math.ceil(wanted.length / 16));
        const places: number[] = [];
        let offset = 0;
        for (const [place, letter] of Array.from(text).entries()) {
          if (text.startsWith(wanted, offset)) places.push(place);
          offset += letter.length;
        }
        return call.join(places);
      },
    },
    trim: {
      usage: '<text>[, <side>[, <unwanted>]]',
      help: 'Takes spaces, or something else, off the left (l), the right (r) or both ends.',
      arity: [1, 3],
      run(call) {
        const side = call.string(1).charAt(0).toLowerCase();
        return trimText(call.text(0), call.delimiter(2), side !== 'r', side !== 'l');
      },
    },
  },
};
