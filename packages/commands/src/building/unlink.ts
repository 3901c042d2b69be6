import { CmdLink } from './link.js';

/** A `CmdLink` that always clears the destination. The exit itself stays. */
export class CmdUnlink extends CmdLink {
  override key = 'unlink';
  override locks = 'cmd:perm(unlink) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Make an exit lead nowhere.

    Usage:
      unlink <exit>
  `;

  override func(): void {
    this.rhs = '';
    super.func();
  }
}
