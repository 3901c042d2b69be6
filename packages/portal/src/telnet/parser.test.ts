import { DO, IAC, SB, SE, WILL } from './codes.js';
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
