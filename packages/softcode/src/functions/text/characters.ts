import iconv from 'iconv-lite';
import type { FunctionResult } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';
import { paint, writeCodes } from './color-codes.js';
import { countLetters, mapText } from './letters.js';

/** Controls, invisible formatting (which can reverse a line), half characters and line separators. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/u;

function character(call: Call): string {
  if (!/^\s*[+-]?\d+\s*$/.test(call.string(0))) call.fail('ARGUMENT MUST BE A NUMBER');
  const code = call.integer(0);
  const letter = code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
  return UNPRINTABLE.test(letter) ? call.fail('UNPRINTABLE CHARACTER') : letter;
}

function ansi(call: Call): FunctionResult {
  const parts: FunctionResult[] = [];
  for (let at = 0; at + 1 < call.args.length; at += 2)
    parts.push(paint(call.text(at + 1), call.string(at)));
  return call.join(parts, '');
}

function toSubstitutions(plain: string): string {
  return plain
    .replace(/[%[\]{}()]/g, '%$&')
    .replaceAll('\\', '\\\\')
    .replaceAll('\n', '%r')
    .replaceAll('\t', '%t')
    .replace(/ (?= )/g, '%b');
}

export const CHARACTERS: FunctionTable = {
  topic: 'colour and characters',
  functions: {
    ansi: {
      usage: '<codes>, <text>, ...',
      help: 'Colours text. Codes: x r g y b m c w (capitals for the background), h u f i n, <#rrggbb>.',
      arity: [2, Infinity],
      run: ansi,
    },
    c: {
      usage: '<number> | <codes>, <text>, ...',
      help: 'Gives a character of the IBM PC set: c(196) draws a line. With more arguments it is ansi().',
      arity: [1, Infinity],
      run(call) {
        if (call.args.length > 1) return ansi(call);
        const code = call.integer(0);
        return code >= 128 && code <= 255
          ? iconv.decode(Buffer.of(code), 'cp437')
          : character(call);
      },
    },
    stripansi: {
      usage: '<text>',
      help: 'Removes colour.',
      arity: [1, 1],
      run: (call) => call.string(0),
    },
    chr: {
      usage: '<number>',
      help: 'Gives the printable character with that Unicode number.',
      arity: [1, 1],
      run: character,
    },
    ord: {
      usage: '<character>',
      help: 'Gives the Unicode number of a character.',
      arity: [1, 1],
      run(call) {
        if (countLetters(call.string(0)) !== 1) call.fail('FUNCTION EXPECTS ONE CHARACTER');
        return call.string(0).codePointAt(0) ?? 0;
      },
    },
    secure: {
      usage: '<text>',
      help: 'Puts a space in place of each character that means something in code.',
      arity: [1, 1],
      takesRest: true,
      run: (call) => mapText(call.text(0), (plain) => plain.replace(/[%$\\[\](){},;]/g, ' ')),
    },
    escape: {
      usage: '<text>',
      help: 'Adds backslashes so that evaluating the result gives the text back.',
      arity: [1, 1],
      takesRest: true,
      run(call) {
        const escaped = mapText(call.text(0), (plain) =>
          plain.replace(/[%$^\\[\](){},;]/g, '\\$&'),
        );
        const needsLead = call.has(0) && !escaped.plain.startsWith('\\');
        return call.join([needsLead ? '\\' : '', escaped], '');
      },
    },
    translate: {
      usage: '<text>, <how>',
      help: 'Writes colours and line breaks as %-codes (p or 1), or else drops them for spaces.',
      arity: [2, 2],
      run(call) {
        if (!/^[p1]/i.test(call.string(1))) return call.string(0).replaceAll('\n', ' ');
        const parts = call.text(0).runs.map((run) => {
          const codes = writeCodes(run);
          return codes + toSubstitutions(run.text) + (codes && '%xn');
        });
        return call.join(parts, '');
      },
    },
  },
};
