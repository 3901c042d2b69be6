import { Command } from '#core';

export class CmdSay extends Command {
  override key = 'say';
  override aliases = ['"', "'"];
  override help = `
    Speak to the room.

    Usage:
      say <words>
      "<words>
  `;

  override func(): void {
    if (!this.args) this.fail('Say what?');
    const speech = this.caller.atPreSay(this.args, {});
    if (speech) this.caller.atSay(speech);
  }
}
