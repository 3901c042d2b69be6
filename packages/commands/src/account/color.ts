import { escapeMarkup } from '#core';
import { AccountCommand } from './account-command.js';

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const sample = (code: string): string => `${code}${escapeMarkup(code)}|n`;

const CHARTS: Readonly<Record<string, () => string[]>> = {
  ansi: () => [
    ...['|', '|['].flatMap((bar) =>
      ['rgybmcwx', 'RGYBMCWX'].map((letters) =>
        Array.from(letters, (letter) => sample(bar + letter)).join(' '),
      ),
    ),
    ['|h', '|u', '|i', '|s', '|*'].map(sample).join(' '),
  ],
  xterm256: () => [
    ...range(18).map((row) =>
      range(12)
        .map((column) => sample(`|${(row * 12 + column).toString(6).padStart(3, '0')}`))
        .join(' '),
    ),
    ...['abcdefghijklm', 'nopqrstuvwxyz'].map((letters) =>
      Array.from(letters, (letter) => sample(`|=${letter}`)).join(' '),
    ),
  ],
  truecolor: () => [
    range(64)
      .map(
        (step) =>
          `|[#${[255 - step * 4, step * 4, 128].map((level) => level.toString(16).padStart(2, '0')).join('')} `,
      )
      .join('') + '|n',
    `Any colour can be written in hex: ${sample('|#ff8800')} ${sample('|[#224466')}`,
  ],
};

/** Shows charts of the colour codes, each in its own colour. */
export class CmdColor extends AccountCommand {
  override key = 'color';
  override aliases = ['colour'];
  override help = `
    Show the colour codes, and how they look in your client.

    Usage:
      color ansi, xterm256 or truecolor

    A colour lasts until ||n. To change how many colours you are sent, see "help
    option".
  `;

  override func(): void {
    const [, chart] =
      Object.entries(CHARTS).find(
        ([name]) => this.args && name.startsWith(this.args.toLowerCase()),
      ) ?? this.failUsage();
    this.msg(chart().join('\n'));
  }
}
