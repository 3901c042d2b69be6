import type { StyledText } from '#core';
import { PIECE_COST } from '../../evaluator/meter.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { countLetters, lettersOf, mapText } from './letters.js';

function edit(call: Call, text: StyledText, from: string, to: StyledText): StyledText {
  call.spend(text.plain.length + text.runs.length * PIECE_COST);
  if (from === '') return text;
  if (from === '^') return call.join([to, text], '');
  if (from === '$') return call.join([text, to], '');
  const pieces = text.split(/^[\\%][$^]$/.test(from) ? from.slice(1) : from);
  call.spend(pieces.length * PIECE_COST);
  return call.join(pieces, to);
}

/** The characters of an argument of `tr`, where `a-e` stands for all five. */
function expandRanges(call: Call, index: number): string[] {
  const expanded = call.string(index).replace(/([a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)/g, (range) => {
    const [first, last] = [range.charCodeAt(0), range.charCodeAt(2)];
    const codes = Array.from(
      { length: Math.abs(last - first) + 1 },
      (_, step) => first + step * Math.sign(last - first),
    );
    call.spend(codes.length);
    return String.fromCharCode(...codes);
  });
  return Array.from(expanded);
}

export const EDITING: FunctionTable = {
  topic: 'editing text',
  functions: {
    edit: {
      usage: '<text>, <from>, <to>, ...',
      help: 'Replaces every <from> with <to>, a pair at a time. ^ is the start and $ the end.',
      arity: [3, Infinity],
      run(call) {
        let text = call.text(0);
        for (let at = 1; at + 1 < call.args.length; at += 2) {
          text = edit(call, text, call.string(at), call.text(at + 1));
        }
        return text;
      },
    },
    squish: {
      usage: '<text>[, <delimiter>]',
      help: 'Shortens each run of spaces, or of a delimiter, to one.',
      arity: [0, 2],
      run(call) {
        const pieces = call.text(0).split(call.delimiter(1));
        call.spend(pieces.length * PIECE_COST);
        const kept = pieces.filter(
          ({ plain }, at) => plain !== '' || at === 0 || at === pieces.length - 1,
        );
        return call.join(kept, call.delimiter(1));
      },
    },
    strip: {
      usage: '<text>[, <characters>]',
      help: 'Removes colour, and each of the given characters.',
      arity: [1, 2],
      run(call) {
        const unwanted = new Set(call.string(1));
        return Array.from(call.string(0))
          .filter((letter) => !unwanted.has(letter))
          .join('');
      },
    },
    tr: {
      usage: '<text>, <from>, <to>',
      help: 'Swaps each character of <from> for its partner in <to>. Both take ranges like a-z.',
      arity: [1, 3],
      run(call) {
        const from = expandRanges(call, 1);
        const to = expandRanges(call, 2);
        if (from.length !== to.length) call.fail('STRING LENGTHS MUST BE EQUAL');
        const swaps = new Map(from.map((letter, at) => [letter, to[at]]));
        return mapText(call.text(0), (plain) =>
          Array.from(plain, (letter) => swaps.get(letter) ?? letter).join(''),
        );
      },
    },
    merge: {
      usage: '<text>, <other>, <character>',
      help: 'Wherever the text has the character, shows the other text through it.',
      arity: [3, 3],
      run(call) {
        const text = lettersOf(call, call.text(0));
        const other = lettersOf(call, call.text(1));
        const hole = call.delimiter(2);
        if (text.length !== other.length) call.fail('STRING LENGTHS MUST BE EQUAL');
        if (countLetters(hole) > 1) call.fail('TOO MANY CHARACTERS');
        return call.join(
          text.map((letter, at) => (letter.plain === hole ? (other[at] ?? letter) : letter)),
          '',
        );
      },
    },
  },
};
