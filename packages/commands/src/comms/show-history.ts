import type { Actor, Command, HistoryEntry } from '#core';
import { localTime } from '../wording/times.js';

export function showHistory(
  command: Command<Actor>,
  entries: readonly HistoryEntry[],
  prefix = '',
): void {
  const lines = entries.map(
    ({ time, text }) => `|x${localTime(time, command.account)}|n ${prefix}${text}`,
  );
  command.msg(lines.join('\n') || 'There is nothing to show.');
}
