import { DefaultAccount, type DefaultObject, listOf } from '#core';
import { BuildingCommand } from './building-command.js';

export class CmdDestroy extends BuildingCommand {
  override key = 'destroy';
  override aliases = ['delete', 'del'];
  override switchOptions = ['force', 'override'];
  override help = `
    Delete things for ever.

    Usage:
      destroy[/switches] <thing>[, <thing>...]

    Whatever is inside goes home, and exits into or out of a room go with it.

    Switches:
      force     do not ask first
      override  allow deleting a player's character
  `;

  override async func(): Promise<void> {
    if (!this.args) this.failUsage();
    const doomed = [
      ...new Set(this.args.split(',').map((name) => this.check(this.findAnywhere(name)))),
    ];
    if (!this.switches.includes('force')) {
      const answer = await this.ask(
        `Destroy ${listOf(doomed.map((obj) => this.label(obj)))}? [yes/no]`,
      );
      if (!/^y(es)?$/i.test(answer)) this.fail('Nothing was destroyed.');
    }
    // Checked again, because the world went on while the question was open.
    for (const obj of doomed) {
      if (obj.isDeleted) continue;
      const label = this.label(this.check(obj));
      this.msg(obj.delete() ? `Destroyed ${label}.` : `${label} would not be destroyed.`);
    }
  }

  protected check(obj: DefaultObject): DefaultObject {
    this.require(obj, 'delete');
    if (obj === this.caller) this.fail('You cannot destroy yourself.');
    if (
      (obj.account ?? obj.owner) instanceof DefaultAccount &&
      !this.switches.includes('override')
    ) {
      this.fail(
        `${this.label(obj)} is a player's character. If you mean it, use destroy/override.`,
      );
    }
    return obj;
  }
}
