import type { Actor, Command } from '#core';

/**
 * Pauses a command until the player answers yes or no. With a `default`, an empty line is an answer.
 *
 * @example
 * if (!(await askYesNo(this, 'Burn the letter?'))) this.fail('You put it away.');
 */
export async function askYesNo(
  command: Command<Actor>,
  question: string,
  options: { default?: boolean } = {},
): Promise<boolean> {
  const label = (word: string, value: boolean): string =>
    `|lc${word}|lt${options.default === value ? `[${word}]` : word}|le`;
  const choices = `(${label('yes', true)}/${label('no', false)})`;
  for (let prompt = `${question}|n ${choices}`; ; prompt = `Please answer yes or no. ${choices}`) {
    const answer = (await command.ask(prompt)).toLowerCase();
    if (['y', 'yes', 'n', 'no'].includes(answer)) return answer.startsWith('y');
    if (!answer && options.default !== undefined) return options.default;
  }
}
