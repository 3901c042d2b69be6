import { CmdCpAttr } from './cpattr.js';

/** A `CmdCpAttr` that removes the original unless told not to. */
export class CmdMvAttr extends CmdCpAttr {
  override key = 'mvattr';
  override locks = 'cmd:perm(mvattr) or perm(Builder)';
  override switchOptions = ['copy'];
  override help = `
    Move or rename an attribute.

    Usage:
      mvattr[/copy] [<thing>/]<attribute> = <thing>[/<attribute>][, <thing>...]
  `;

  protected override get isMoving(): boolean {
    return !this.switches.includes('copy');
  }
}
