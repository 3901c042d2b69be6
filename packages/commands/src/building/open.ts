import type { DefaultObject } from '#core';
import type { ArgumentParser } from '#unix-command';
import { FlaggedCommand } from './flagged-command.js';

/** Makes an exit to a room that exists, or redirects the exit of that name. */
export class CmdOpen extends FlaggedCommand {
  override key = 'open';
  override locks = 'cmd:perm(open) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Make an exit from here to a room that exists.

    Usage:
      open <exit>[, <exit back>] = <room>

    Each exit's name can be followed by ;aliases and by :Typeclass. If there is an
    exit of that name already, it is made to lead to the room.

    Example:
      open trapdoor;down, ladder;up = Cellar
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('name', { nargs: '+', help: 'what to call the exit' })
      .addArgument('-t', '--to', { required: true, metavar: 'ROOM', help: 'where it leads' })
      .addArgument('-b', '--back', { metavar: 'NAME', help: 'an exit from there to here' });
  }

  protected fromSwitches(): CmdOpen['opts'] {
    const [there, back, extra] = this.lhsList;
    if (!there || !this.rhs || extra !== undefined) this.failUsage();
    return { name: [there], back, to: this.rhs };
  }

  override func(): void {
    const { name, to, back } = this.opts;
    const room = this.findAnywhere(to);
    this.#open(name.join(' '), this.here, room);
    if (back) this.#open(back, room, this.here);
  }

  #open(text: string, from: DefaultObject, to: DefaultObject): void {
    const { key, aliases } = this.readBlueprint(text, 'exit');
    const exit = this.exitCalled(key, from);
    if (!exit) return void this.buildExit(text, from, to);
    const before = exit.destination ? this.label(exit.destination) : 'nowhere';
    this.requireAccess(exit, 'edit').destination = this.requireDestination(to);
    exit.aliases.add(...aliases);
    this.msg(`${this.label(exit)} led to ${before}, and now leads to ${this.label(to)}.`);
  }
}
