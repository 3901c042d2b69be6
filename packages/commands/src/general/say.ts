import { Command } from '#core';

/** Passes the words through `atPreSay` to `atSay`, which is where to change the wording. */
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
