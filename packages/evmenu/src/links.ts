import { styled, StyledText, type Text } from '#core';

/** Text that sends `command` when it is clicked, in clients that can. */
export function clickable(text: Text, command: string): StyledText {
  return StyledText.fromRuns(styled(text).runs.map((run) => ({ ...run, link: { command } })));
}

export function joinLines(lines: readonly Text[]): StyledText {
  return StyledText.fromRuns(
    lines.flatMap((line, at) => [...(at > 0 ? [{ text: '\n' }] : []), ...styled(line).runs]),
  );
}
