import { Command } from '#core';

/** Tells the room of an action, as a message of the type `pose`. */
export class CmdPose extends Command {
  override key = 'pose';
  override aliases = ['emote', ':', ';', "pose's"];
  override help = `
    Act something out, after your name.

    Usage:
      pose <action>
      :<action>
      ;<action>

    ":waves." shows "Ann waves." With ; there is no space after the name, and nor
    is there before an apostrophe, a comma or a colon.
  `;

  override func(): void {
    const { caller } = this;
    if (!this.args) this.fail('Pose what?');
    const args = this.cmdName === "pose's" ? `'s ${this.args}` : this.args;
    const action = this.cmdName === ';' || /^['’,:]/.test(args) ? args : ` ${args}`;
    const room = caller.location ?? this.fail('You are nowhere.');
    room.msgContents('{caller}{action}', {
      mapping: { caller, action },
      from: caller,
      type: 'pose',
    });
  }
}
