import { styled, StyledText, type Text } from '#text';

/** The types of message in which quotation marks mean speech. */
export const SPOKEN_TYPES: ReadonlySet<string | undefined> = new Set([
  'say',
  'whisper',
  'pose',
  'emit',
  'channel',
  'page',
]);

/** Gives what is in quotation marks the colour of `code`, such as `|c`, unless it has one already. */
export function colorQuotes(message: Text, code: string): StyledText {
  const text = styled(message);
  const fg = styled(`${code}.`).runs[0]?.fg;
  const parts: StyledText[] = [];
  let at = 0;
  for (const { index, 0: quoted } of text.plain.matchAll(/["“][^"“”]*["”]/g)) {
    const runs = text.slice(index, index + quoted.length).runs.map((run) => ({ fg, ...run }));
    parts.push(text.slice(at, index), StyledText.fromRuns(runs));
    at = index + quoted.length;
  }
  return StyledText.fromRuns([...parts, text.slice(at)].flatMap(({ runs }) => runs));
}
