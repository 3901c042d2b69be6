import { BuildingCommand } from './building-command.js';

/** Renames an object or an account. An account's new name must pass the rules for a sign-up. */
export class CmdName extends BuildingCommand {
  override key = 'name';
  override aliases = ['rename'];
  override locks = 'cmd:perm(name) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Rename something.

    Usage:
      name <thing> = <name>[;<alias>...]
      name *<account> = <name>

    If you give aliases, they replace the ones that it had.
  `;

  override func(): void {
    if (!this.lhs || !this.rhs) this.failUsage();
    if (this.lhs.startsWith('*')) return this.#renameAccount(this.rhs);
    const obj = this.findEditable(this.lhs);
    const [before, { key, aliases }] = [this.label(obj), this.readNames(this.rhs)];
    obj.key = key;
    if (aliases.length > 0) obj.aliases.clear();
    obj.aliases.add(...aliases);
    this.msg(`${before} is now ${this.label(obj)}.`);
  }

  #renameAccount(name: string): void {
    const account = this.findJunior(this.lhs);
    if (!account.access(this.caller, 'edit')) this.fail('You may not rename that account.');
    this.game.accounts.checkName(name, account);
    this.msg(`The account ${account.key} is now ${name}.`);
    account.key = name;
  }
}
