import { LIMITS } from '#muxify/host';

const MOST_BYTES_A_CHARACTER = 4;

/** `isGuess`: it was not Unicode, and was read as Windows-1252. Throws if it is not text. */
export async function readFile(file: File): Promise<{ text: string; isGuess: boolean }> {
  if (file.size > LIMITS.characters * MOST_BYTES_A_CHARACTER) throw new Error('It is too large.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const unicode = decodeUnicode(bytes);
  const text = unicode ?? new TextDecoder('windows-1252').decode(bytes);
  if (text.includes('\0')) throw new Error('It is not text, or needs to be saved as UTF-8.');
  return { text, isGuess: unicode === undefined };
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const marks: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  const encoding = marks[bytes.subarray(0, 2).join()] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
