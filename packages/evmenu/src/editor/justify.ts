import { pad, Refusal, styled, type StyledText, wrap } from '#core';

export const FILL_WIDTH = 78;

const [MIN_WIDTH, MAX_WIDTH] = [10, 200];

/** Fills each paragraph. `how` is Evennia's `c = 60`: a way to justify and a width, both optional. */
export function justify(lines: readonly string[], how: string): string[] {
  const match = /^([lcrf]?) *(?:= *(\d+))?$/.exec(how.trim());
  if (!match) throw new Refusal('Justify with l, c, r or f, and perhaps = and a width.');
  const [way, width] = [match[1], Number(match[2] ?? FILL_WIDTH)];
  if (width < MIN_WIDTH || width > MAX_WIDTH)
    throw new Refusal(`The width can be from ${MIN_WIDTH} to ${MAX_WIDTH}.`);

  const place = (line: StyledText, isLast: boolean): StyledText => {
    const spare = line.width > 0 ? Math.max(0, width - line.width) : 0;
    if (way === 'f') return isLast ? line : spread(line, spare);
    const margin = way === 'r' ? spare : way === 'c' ? Math.floor(spare / 2) : 0;
    return pad(line, line.width + margin, { align: 'right' });
  };
  const paragraphs = lines.join('\n').split(/\n\s*\n/);
  return paragraphs.flatMap((text, index) => {
    const filled = wrap(text.replace(/\s+/g, ' ').trim(), width);
    const placed = filled.map((line, at) => place(line, at === filled.length - 1).toMarkup());
    return index > 0 ? ['', ...placed] : placed;
  });
}

/** Shares `spare` columns among the gaps between the words. */
function spread(line: StyledText, spare: number): StyledText {
  const [first = styled(''), ...rest] = line.split(' ');
  const gap = (at: number): string => ' '.repeat(1 + Math.ceil((spare - at) / rest.length));
  return first.concat(...rest.flatMap((word, at) => [gap(at), word]));
}
