// Reads docs/tutorial.md as the steps that its reader takes, so that tests can take the same ones.
import { readFileSync } from 'node:fs';

/** A line typed in the game, and a pattern for the whole of its reply, once that is `flatten`ed. */
export interface Exchange {
  line: string;
  reply: RegExp;
}

export type Step =
  | { type: 'shell'; words: string[] }
  | { type: 'write'; file: string; text: string }
  /** A mistake that the reader puts right after the next play. */
  | { type: 'break'; file: string; from: string; to: string }
  /** `needsRealGame` if it depends on code that is later replaced, or on a restore. */
  | { type: 'play'; exchanges: Exchange[]; needsRealGame: boolean };

const BLOCK = /(?:^<!-- (.*) -->\n\n)?^```(\w*)\n([^]*?)^```$/gm;

export function tutorialSteps(): Step[] {
  const page = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');
  return [...page.matchAll(BLOCK)].flatMap(([block, note = '', language, text]): Step[] => {
    const [verb, file] = note.split(' ');
    const lines = text.trimEnd().split('\n');
    if (verb === 'include') return [{ type: 'write', file: file.replace('tutorial/', ''), text }];
    if (verb === 'break')
      return [{ type: 'break', file, from: lines[0].slice(1), to: lines[1].slice(1) }];
    if (language === 'sh') return lines.map((line) => ({ type: 'shell', words: line.split(' ') }));
    if (language !== 'text') throw new Error(`No test would run this block:\n${block}`);
    const exchanges = text.split(/^> /m).slice(1).map(exchange);
    return [{ type: 'play', exchanges, needsRealGame: note === 'real game only' }];
  });
}

/** Text without what differs between clients and worlds: its line breaks and its dbrefs. */
export function flatten(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/#\d+/g, '#').trim();
}

function exchange(text: string): Exchange {
  const [line, ...reply] = text.split('\n');
  const parts = reply.join('\n').split('[...]').map(flatten);
  const pattern = parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('.*');
  return { line, reply: new RegExp(`^${pattern}$`) };
}
