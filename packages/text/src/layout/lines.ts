// Every layout starts from lines whose width does not depend on where they are put.

import { styled, StyledText, type Text } from '../styled-text.js';
import { TAB } from '../width.js';

/** The lines of `text`, with its tabs turned into spaces. */
export function linesOf(text: Text): StyledText[] {
  const whole = styled(text);
  if (!whole.plain.includes('\t')) return whole.split('\n');
  const runs = whole.runs.map((run) => ({ ...run, text: run.text.replaceAll('\t', TAB) }));
  return StyledText.fromRuns(runs).split('\n');
}
