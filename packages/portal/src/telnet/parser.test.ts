import fc from 'fast-check';
import { DO, IAC, SB, SE, subnegotiation, WILL } from './codes.js';
import { LineReader } from './line-reader.js';
import { TelnetParser } from './parser.js';

const NOP = 241;
const [A, B] = Buffer.from('ab');

function parse(bytes, size) {
  const seen = { text: [], options: [] };
  const parser = new TelnetParser({
    text: (text) => seen.text.push(...text),
    negotiate: (verb, option) => seen.options.push([verb, option]),
  });
  for (let at = 0; at < bytes.length; at += size)
    parser.feed(Buffer.from(bytes.slice(at, at + size)));
  return seen;
}

test.each([
  ['plain text passes', [A, B], [A, B], []],
  ['a doubled IAC is one byte of text', [A, IAC, IAC, B], [A, IAC, B], []],
  ['a bare command is dropped', [A, IAC, NOP, B], [A, B], []],
  ['a negotiation is taken out', [A, IAC, WILL, 31, B], [A, B], [[WILL, 31]]],
  ['an option may be 255', [IAC, DO, IAC, A], [A], [[DO, IAC]]],
  ['a subnegotiation is skipped', [A, IAC, SB, 31, 13, 10, IAC, SE, B], [A, B], []],
  ['only IAC SE ends a subnegotiation', [IAC, SB, SE, IAC, IAC, SE, A, IAC, SE, B], [B], []],
])('%s, wherever the packets are split', (_, bytes, text, options) => {
  for (let size = 1; size <= bytes.length; size++)
    expect(parse(bytes, size)).toEqual({ text, options });
});

/** All that the parser and the line reader make of `bytes`, when a packet ends at each of `cuts`. */
function events(bytes, cuts = []) {
  const seen = [];
  const reader = new LineReader(12, {
    line: (line) => seen.push(['line', ...line]),
    tooLong: () => seen.push(['long line']),
  });
  const parser = new TelnetParser(
    {
      text: (text) => reader.feed(text),
      negotiate: (verb, option) => seen.push(['option', verb, option]),
      subnegotiate: (option, payload) => seen.push(['sub', option, ...payload]),
      tooLong: () => seen.push(['long sub']),
    },
    8,
  );
  const ends = [...cuts, bytes.length].sort((a, b) => a - b);
  ends.forEach((end, at) => parser.feed(Buffer.from(bytes.slice(ends[at - 1] ?? 0, end))));
  return seen;
}

const byte = fc.oneof(fc.nat(255), fc.constantFrom(IAC, IAC, IAC, SB, SE, WILL, DO, 13, 10, 0));
const cuts = fc.array(fc.nat(100), { maxLength: 40 });

test('any bytes mean the same in any packets', () => {
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 100, size: 'max' }), cuts, (bytes, at) => {
      expect(events(bytes, at)).toEqual(events(bytes));
    }),
    { seed: 854, numRuns: 2_000 },
  );
});

test('any subnegotiation comes out whole or is refused, and never reaches the line', () => {
  fc.assert(
    fc.property(byte, fc.array(byte, { maxLength: 12 }), cuts, (option, payload, at) => {
      fc.pre(option !== IAC);
      const bytes = [A, ...subnegotiation(option, Buffer.from(payload)), B, 10];
      const sub = payload.length > 8 ? ['long sub'] : ['sub', option, ...payload];
      expect(events(bytes, at)).toEqual([sub, ['line', A, B]]);
    }),
    { seed: 855, numRuns: 2_000 },
  );
});

test('an IAC that a client forgot to double in a subnegotiation is kept', () => {
  expect(events([IAC, SB, 31, 0, IAC, 0, 40, IAC, SE])).toEqual([['sub', 31, 0, IAC, 0, 40]]);
});
