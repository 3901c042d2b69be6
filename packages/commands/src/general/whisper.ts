import { MuxCommand } from '#core';

/** Speaks through the same hooks as `CmdSay`, with `whisperTo` set. */
export class CmdWhisper extends MuxCommand {
  override key = 'whisper';
  override help = `
    Speak so that only some people in the room hear.

    Usage:
      whisper <someone>[, <someone>...] = <words>
  `;

  override func(): void {
    if (!this.lhs || !this.rhs) this.failUsage();
    const whisperTo = [...new Set(this.lhsList.map((name) => this.find(name)))];
    const speech = this.caller.atPreSay(this.rhs, { whisperTo });
    if (speech) this.caller.atSay(speech, { whisperTo });
  }
}
