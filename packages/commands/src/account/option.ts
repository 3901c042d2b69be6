import { escapeMarkup, type Preferences, Table } from '#core';
import { AccountCommand } from './account-command.js';

const onOff = (text: string): unknown =>
  /^(on|true|yes)$/i.test(text) ? true : /^(off|false|no)$/i.test(text) ? false : text;

interface Option {
  readonly key: keyof Preferences;
  readonly aliases?: readonly string[];
  readonly example: string;
  read(text: string): unknown;
}

const OPTIONS: readonly Option[] = [
  { key: 'width', aliases: ['screenwidth'], example: '100', read: Number },
  { key: 'height', aliases: ['screenheight'], example: '40', read: Number },
  {
    key: 'color',
    aliases: ['colour'],
    example: 'none, ansi, xterm256, truecolor',
    read: (text) => (onOff(text) === false ? 'none' : text.toLowerCase()),
  },
  { key: 'encoding', example: 'utf-8, latin1', read: String },
  { key: 'screenReader', example: 'on, off', read: onOff },
  { key: 'timeZone', example: 'Europe/London', read: String },
  {
    key: 'quoteColor',
    aliases: ['quotecolour'],
    example: '||c, ||520',
    read: (text) => `|${text.replace(/^\|/, '')}`,
  },
];

/** Shows and sets `account.preferences`, which lie over what the client says of itself. */
export class CmdOption extends AccountCommand {
  override key = 'option';
  override aliases = ['options'];
  // Options are always saved. The switch is there for fingers that know Evennia.
  override switchOptions = ['save', 'clear'];
  override help = `
    Say how you want things shown.

    Usage:
      option
      option <name> = <value>
      option <name> =
      option/clear

    With nothing after the =, an option goes back to what your client says of
    itself.
  `;

  override func(): void {
    const { account } = this;
    if (this.switches.includes('clear')) {
      account.setPreferences(Object.fromEntries(OPTIONS.map(({ key }) => [key, undefined])));
    } else if (this.rhs !== null) {
      const name = this.lhs.toLowerCase().replace(/[ _-]/g, '');
      const option =
        OPTIONS.find(({ key, aliases }) => key.toLowerCase() === name || aliases?.includes(name)) ??
        this.fail(`There is no option "${escapeMarkup(this.lhs)}". Type "option" for a list.`);
      // A colour code arrives with the |n that closes whatever a player types.
      account.setPreferences({
        [option.key]: this.rhs ? option.read(this.rhs.replace(/\|n$/, '')) : undefined,
      });
    } else if (this.args) this.failUsage();

    const inForce: Preferences = {
      encoding: 'utf-8',
      timeZone: 'UTC',
      ...this.connection?.capabilities,
      ...account.preferences,
    };
    const show = (value: Preferences[keyof Preferences]): string =>
      typeof value === 'boolean' ? (value ? 'on' : 'off') : escapeMarkup(String(value ?? 'none'));
    const rows = OPTIONS.map(({ key, example }) => [
      key.toLowerCase(),
      show(inForce[key]),
      example,
    ]);
    this.msg(new Table({ headers: ['Option', 'Now', 'For example'], rows }));
  }
}
