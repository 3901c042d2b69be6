import { SizeLimit } from './problems.js';

export interface Line {
  /** In the source, counting from 1. */
  readonly number: number;
  readonly text: string;
}

/** Splits at LF, CRLF or a bare CR, which is what some browsers paste. */
export function splitLines(source: string): Line[] {
  const size = new SizeLimit('The source');
  const lines: Line[] = [];
  const whole = source.replace(/^\uFEFF/, '');
  for (const [withEnd, text = ''] of whole.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const number = lines.length + 1;
    size.add(withEnd.length, number);
    lines.push({ number, text });
  }
  return lines;
}

export const isBlank = (text: string): boolean => !/\S/.test(text);
export const isIndented = (text: string): boolean => /^\s/.test(text);
