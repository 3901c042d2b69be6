import { DefaultCharacter, type DefaultObject } from '#core';
import type { ArgumentParser } from '#unix-command';
import { FlaggedCommand } from './flagged-command.js';

/** Moves something if the `teleport` and `teleport_here` locks allow. The move hooks run. */
export class CmdTeleport extends FlaggedCommand {
  override key = 'teleport';
  override aliases = ['tel'];
  override locks = 'cmd:perm(teleport) or perm(Builder)';
  override rhsSplit = ['=', ' to '];
  override switchOptions = ['quiet', 'intoexit', 'loc', 'tonone'];
  override help = `
    Move yourself or something else straight to a place.

    Usage:
      teleport[/quiet][/loc][/intoexit] [<thing> =] <place>
      teleport/tonone <thing>
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('name', { nargs: '*', help: 'the place; or with --to or --tonone, the thing' })
      .addExclusiveGroup((group) =>
        group
          .addArgument('-t', '--to', { metavar: 'PLACE', help: 'where to send it' })
          .addArgument('--tonone', {
            action: 'storeTrue',
            help: 'take it out of the world; note its dbref first',
          }),
      )
      .addArgument('-q', '--quiet', { action: 'storeTrue', help: 'tell nobody' })
      .addArgument('-l', '--loc', {
        action: 'storeTrue',
        help: 'go to where the place is, not into it',
      })
      .addArgument('--intoexit', {
        action: 'storeTrue',
        help: 'go into an exit, not to where it leads',
      });
  }

  protected fromSwitches(): CmdTeleport['opts'] {
    if (this.rhs === '' || (this.hasSwitch('tonone') && this.rhs)) this.failUsage();
    return {
      name: [this.lhs],
      to: this.rhs ?? undefined,
      quiet: this.hasSwitch('quiet'),
      loc: this.hasSwitch('loc'),
      intoexit: this.hasSwitch('intoexit'),
      tonone: this.hasSwitch('tonone'),
    };
  }

  override func(): void {
    const { to, tonone } = this.opts;
    const name = this.opts.name.join(' ');
    if (!name && !to) this.failUsage();
    const obj = name && (to || tonone) ? this.findAnywhere(name) : this.caller;
    this.teleport(obj, tonone ? null : this.requireDestination(this.#placeNamed(to ?? name)));
  }

  #placeNamed(name: string): DefaultObject {
    const found = this.findAnywhere(name);
    if (this.opts.loc) return found.location ?? this.fail(`${this.label(found)} is nowhere.`);
    return this.opts.intoexit ? found : (found.destination ?? found);
  }

  /** Checks the locks, moves it and says so. A null place is out of the world. */
  protected teleport(obj: DefaultObject, place: DefaultObject | null): void {
    if (!this.requireRank(obj).access(this.caller, 'teleport'))
      this.fail(`You may not teleport ${this.label(obj)}.`);
    if (!place && obj.account) this.fail('A character that is being played has to be somewhere.');
    if (place && obj.location === place) this.fail(`${this.label(obj)} is there already.`);

    if (obj instanceof DefaultCharacter && !obj.location && obj.lastLocation) {
      obj.lastLocation = place;
      return this.msg(`${this.label(obj)} is not being played, and will be there on returning.`);
    }
    if (!obj.moveTo(place, { quiet: this.opts.quiet, moveType: 'teleport' }))
      return this.msg(`${this.label(obj)} would not move.`);
    if (obj !== this.caller)
      this.msg(`Teleported ${this.label(obj)} to ${place ? this.label(place) : 'nowhere'}.`);
  }
}
