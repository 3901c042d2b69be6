import { StaffCommand } from './staff-command.js';

/** Sends bare text near or far. A `tell` lock on the target can refuse it. */
export class CmdEmit extends StaffCommand {
  override key = 'emit';
  override aliases = ['pemit', 'remit'];
  override locks = 'cmd:perm(Builder)';
  override switchOptions = ['contents', 'room', 'accounts'];
  override help = `
    Show text, with no name before it.

    Usage:
      emit <text>
      emit[/contents] <thing>[, <thing>...] = <text>
      pemit <player>[, <player>...] = <text>
      remit <room>[, <room>...] = <text>

    With nobody named, it goes to the room that you are in. /contents, like remit,
    sends it to all that is inside each thing.
  `;

  override func(): void {
    const text = (this.rhs ?? this.args) || this.failUsage();
    const options = { from: this.caller, type: 'emit' };
    if (this.rhs === null)
      return (this.caller.location ?? this.fail('You are nowhere.')).msgContents(text, options);

    const isForContents =
      this.cmdName === 'remit' || this.switches.some((name) => name !== 'accounts');
    for (const target of new Set(this.lhsList.map((name) => this.find(name, { global: true })))) {
      if (!target.access(this.caller, 'tell', { default: true }))
        this.fail(`You may not emit to ${target.getDisplayName(this.caller)}.`);
      // A room has no ears of its own.
      if (isForContents || (!target.location && !target.account)) target.msgContents(text, options);
      else target.msg(text, options);
    }
    this.msg('Sent.');
  }
}
