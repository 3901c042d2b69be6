import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { IAC } from './parser.js';

/** In UTF-8 unless the player has chosen otherwise. Bytes that are not UTF-8 are read as Windows-1252. */
export function decodeLine(bytes: Buffer, encoding?: string): string {
  if (encoding) return iconv.decode(bytes, encoding);
  return isUtf8(bytes) ? bytes.toString('utf8') : iconv.decode(bytes, 'windows-1252');
}

export function encodeText(text: string, encoding?: string): Buffer {
  // UTF-8 never holds the byte IAC. Other encodings do, and telnet needs it doubled.
  if (!encoding) return Buffer.from(text);
  return Buffer.from(
    [...iconv.encode(text, encoding)].flatMap((byte) => (byte === IAC ? [IAC, IAC] : byte)),
  );
}
