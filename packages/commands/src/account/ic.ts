import { DefaultObject, escapeMarkup, ranksAtLeast, stripMarkup } from '#core';
import { AccountCommand } from './account-command.js';

/** Starts puppeting. Override `findCharacter` to change what a name can mean. */
export class CmdIc extends AccountCommand {
  override key = 'ic';
  override aliases = ['puppet'];
  override help = `
    Play a character.

    Usage:
      ic [<character>]

    Without a name, you go back to the one that you played last. Builders can also
    play anything whose puppet lock lets them.
  `;

  override func(): void {
    const { account, typist } = this;
    const chosen = this.args
      ? this.findCharacter(this.args)
      : (account.lastPuppet ?? account.characters[0] ?? this.failUsage());
    if (chosen === typist.puppet) this.fail('You are playing that character already.');
    if (!ranksAtLeast(account, chosen))
      this.fail(`You may not play ${chosen.getDisplayName(account)}.`);
    typist.startPuppeting(chosen);
  }

  /** The account's own character of that name, or else something that it may borrow. */
  protected findCharacter(name: string): DefaultObject {
    const { account, caller, game } = this;
    const wanted = name.toLowerCase();
    const keyOf = (obj: DefaultObject): string => stripMarkup(obj.key).toLowerCase();
    const own =
      account.characters.find((each) => keyOf(each) === wanted) ??
      account.characters.find((each) => keyOf(each).startsWith(wanted));
    if (own) return own;
    if (caller instanceof DefaultObject && account.permissions.check('Builder')) {
      return (
        caller.searchAll(name, { global: true })[0] ??
        this.fail(`You cannot find "${escapeMarkup(name)}".`)
      );
    }
    const lent = [game.objects.get(name) ?? [], game.objects.named(name)]
      .flat()
      .find((each) => each.access(account, 'puppet'));
    return lent ?? this.fail(`You have no character called "${escapeMarkup(name)}".`);
  }
}
