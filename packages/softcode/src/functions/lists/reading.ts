import { toInteger } from '../../evaluator/values.js';
import type { FunctionTable } from '../table.js';
import { countLetters, trimText } from '../text/letters.js';
import { rejoin } from './items.js';

export const READING: FunctionTable = {
  topic: 'reading lists',
  functions: {
    words: {
      usage: '<list>[, <delimiter>]',
      help: 'Counts the items of a list.',
      arity: [0, 2],
      run: (call) => call.list(0, 1).length,
    },
    first: {
      usage: '<list>[, <delimiter>]',
      help: 'Gives the first item.',
      arity: [0, 2],
      run: (call) => call.list(0, 1)[0] ?? '',
    },
    last: {
      usage: '<list>[, <delimiter>]',
      help: 'Gives the last item.',
      arity: [0, 2],
      run: (call) => call.list(0, 1).at(-1) ?? '',
    },
    rest: {
      usage: '<list>[, <delimiter>]',
      help: 'Gives everything after the first item.',
      arity: [0, 2],
      run(call) {
        const delimiter = call.delimiter(1);
        const list = delimiter === ' ' ? trimText(call.text(0)) : call.text(0);
        const at = list.plain.indexOf(delimiter);
        if (at < 0) return '';
        const rest = list.slice(at + delimiter.length);
        return delimiter === ' ' ? trimText(rest) : rest;
      },
    },
    extract: {
      usage: '<list>, <first>, <count>[, <delimiter>[, <separator>]]',
      help: 'Takes a stretch of items, counting from 1.',
      arity: [3, 5],
      run(call) {
        const start = call.integer(1) - 1;
        if (start < 0 || call.integer(2) < 1) return '';
        return rejoin(call, call.list(0, 3).slice(start, start + call.integer(2)), 3);
      },
    },
    elements: {
      usage: '<list>, <positions>[, <delimiter>[, <separator>]]',
      help: 'Takes the items at the given positions, in that order.',
      arity: [2, 4],
      run(call) {
        const items = call.list(0, 2);
        const chosen = call.list(1).flatMap(({ plain }) => items[toInteger(plain) - 1] ?? []);
        return rejoin(call, chosen, 2);
      },
    },
    index: {
      usage: '<list>, <delimiter>, <first>, <count>',
      help: 'Like extract(), but trims the spaces around the result.',
      arity: [4, 4],
      run(call) {
        const start = call.integer(2) - 1;
        if (start < 0 || call.integer(3) < 1) return '';
        const items = call.list(0, 1).slice(start, start + call.integer(3));
        return trimText(call.join(items, call.delimiter(1)));
      },
    },
    member: {
      usage: '<list>, <item>[, <delimiter>]',
      help: 'Gives the position of an exact item, or 0.',
      arity: [2, 3],
      run: (call) => call.list(0, 2).findIndex(({ plain }) => plain === call.string(1)) + 1,
    },
    wordpos: {
      usage: '<list>, <place>[, <delimiter>]',
      help: 'Says which item holds the character at a place, counting both from 1.',
      arity: [2, 3],
      run(call) {
        const place = call.integer(1);
        const delimiter = call.delimiter(2);
        if (place < 1 || place > countLetters(call.string(0))) call.fail();
        let start = 0;
        let position = 1;
        for (const item of call.string(0).split(delimiter)) {
          if (place <= start + countLetters(item)) break;
          start += countLetters(item) + countLetters(delimiter);
          if (item !== '' || delimiter !== ' ') position++;
        }
        return position;
      },
    },
    itemize: {
      usage: '<list>[, <delimiter>[, <conjunction>[, <punctuation>]]]',
      help: 'Writes a list as English: a, b, and c.',
      arity: [1, 4],
      run(call) {
        const items = call.list(0, 1);
        const last = items.pop() ?? '';
        if (items.length === 0) return last;
        const comma = items.length > 1 ? call.text(3, ',') : '';
        const leading = items.flatMap((item) => [item, comma, ' ']);
        return call.join([...leading, call.text(2, 'and'), ' ', last], '');
      },
    },
  },
};
