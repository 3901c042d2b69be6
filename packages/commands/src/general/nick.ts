import {
  type DefaultAccount,
  type DefaultObject,
  escapeMarkup,
  MuxCommand,
  type Nick,
  type NickType,
  Table,
} from '#core';

/** Edits `caller.nicks`: the character's, or out of character the account's. */
export class CmdNick extends MuxCommand<DefaultObject | DefaultAccount> {
  override key = 'nick';
  override aliases = ['nickname', 'nicks'];
  override switchOptions = ['inputline', 'object', 'account', 'list', 'delete', 'clearall'];
  override help = `
    Make your own shorthand.

    Usage:
      nick[/object or /account] <pattern> = <replacement>
      nick/delete <pattern or number>
      nick/clearall
      nicks

    A plain nick stands for a whole line, /object for the name of a thing, and
    /account for the name of a player. $1, $2 and so on carry words across, and *
    matches anything. Write \\= for an = in a pattern. Nicks made while out of
    character work for all of your characters.

    Examples:
      nick toast $1 = say I raise a cup to $1!
      nick/object tom = Thomas the Rhymer
  `;

  override func(): void {
    const { nicks } = this.caller;
    if (this.switches.includes('clearall')) {
      nicks.clear();
      return this.msg('Your nicks are gone.');
    }
    if (this.switches.includes('delete')) return this.#remove();
    // As typed, since the replacement will be read as a typed line when it is used.
    const [, pattern, replacement] = /^(.*?)(?<!\\)=(.*)$/.exec(this.#typedWords) ?? [];
    if (pattern === undefined || replacement === undefined) return this.#list();

    nicks.add(pattern.replaceAll('\\=', '='), replacement, this.#type ?? 'input');
    // That would leave no way to take the nick off again.
    const escape = `${this.key}/clearall`;
    if (nicks.expand(escape, 'input') !== escape)
      this.fail(`That nick would hide the ${this.key} command.`);
    this.msg(escapeMarkup(`"${pattern.trim()}" now stands for "${replacement.trim()}".`));
  }

  /** What follows the switches. */
  get #typedWords(): string {
    return this.typedArgs.replace(/^\/\S+/, '').trim();
  }

  get #type(): NickType | undefined {
    if (this.switches.includes('inputline')) return 'input';
    return (['object', 'account'] as const).find((type) => this.switches.includes(type));
  }

  #list(): void {
    const rows = this.caller.nicks
      .all()
      .map(({ type, pattern, replacement }, index) =>
        [String(index + 1), type, pattern, replacement].map(escapeMarkup),
      )
      .filter(([, , pattern = '']) => pattern.toLowerCase().includes(this.args.toLowerCase()));
    this.msg(
      rows.length > 0
        ? new Table({ headers: ['No.', 'Type', 'Nick', 'Stands for'], rows })
        : 'You have no such nicks.',
    );
  }

  #remove(): void {
    const { nicks } = this.caller;
    const wanted = this.#typedWords.toLowerCase() || this.failUsage();
    const named = nicks
      .all()
      .filter(
        ({ type, pattern }) => pattern.toLowerCase() === wanted && type === (this.#type ?? type),
      );
    const doomed: Nick[] =
      named.length > 0
        ? named
        : [nicks.all()[Number(wanted.replace('#', '')) - 1] ?? this.fail('You have no such nick.')];
    for (const { pattern, type } of doomed) nicks.remove(pattern, type);
    this.msg('The nick is gone.');
  }
}
