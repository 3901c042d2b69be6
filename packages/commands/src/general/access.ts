import { escapeMarkup, MuxCommand, RANKS, Table } from '#core';

/** Shows the permissions of the caller and of its account, beside the ranks. */
export class CmdAccess extends MuxCommand {
  override key = 'access';
  override aliases = ['groups', 'hierarchy'];
  override help = `
    Show the ranks, and your own permissions.

    Usage:
      access
  `;

  override func(): void {
    const { caller, account } = this;
    const list = (names: readonly string[]): string => escapeMarkup(names.join(', ')) || 'none';
    const notes = [account?.isOwner && ' (owner)', account?.isQuelled && ' (quelled)']
      .filter(Boolean)
      .join('');
    const rows = [
      ['Ranks, lowest first', RANKS.join(', ')],
      [`Character ${caller.getDisplayName(caller)}`, list(caller.permissions.all())],
      ...(account ? [[`Account ${account.key}`, list(account.permissions.all()) + notes]] : []),
    ];
    this.msg(new Table({ rows, border: 'none' }));
  }
}
