import { DefaultCharacter, type DefaultObject } from '#core';
import { BuildingCommand } from './building-command.js';

export class CmdTeleport extends BuildingCommand {
  override key = 'teleport';
  override aliases = ['tel'];
  override rhsSplit = ['=', ' to '];
  override switchOptions = ['quiet', 'intoexit', 'loc', 'tonone'];
  override help = `
    Move yourself or something else straight to a place.

    Usage:
      teleport[/switches] [<thing> =] <place>
      teleport/tonone <thing>

    Switches:
      quiet     nobody is told
      loc       go to where <place> is, not into it
      intoexit  go into an exit itself, not to where it leads
      tonone    take the thing out of the world; note its dbref first
  `;

  override func(): void {
    const isToNone = this.switches.includes('tonone');
    if (!this.lhs || this.rhs === '' || (isToNone && this.rhs)) this.failUsage();
    const obj = this.rhs || isToNone ? this.findAnywhere(this.lhs) : this.caller;
    this.teleport(
      obj,
      isToNone ? null : this.placeNamed(this.rhs ?? this.lhs),
      this.switches.includes('quiet'),
    );
  }

  protected placeNamed(name: string): DefaultObject {
    const found = this.findAnywhere(name);
    if (this.switches.includes('loc'))
      return found.location ?? this.fail(`${this.label(found)} is nowhere.`);
    return this.switches.includes('intoexit') ? found : (found.destination ?? found);
  }

  protected teleport(obj: DefaultObject, place: DefaultObject | null, quiet: boolean): void {
    const { caller } = this;
    if (!obj.access(caller, 'teleport')) this.fail(`You may not teleport ${this.label(obj)}.`);
    if (place && !place.access(caller, 'teleport_here'))
      this.fail(`You may not teleport anything to ${this.label(place)}.`);
    if (!place && obj.account) this.fail('A character that is being played has to be somewhere.');
    if (obj.location === place && place) this.fail(`${this.label(obj)} is there already.`);

    if (obj instanceof DefaultCharacter && !obj.location && obj.lastLocation) {
      obj.lastLocation = place;
      return this.msg(`${this.label(obj)} is not being played, and will be there on returning.`);
    }
    if (!obj.moveTo(place, { quiet, moveType: 'teleport' }))
      return this.msg(`${this.label(obj)} would not move.`);
    if (obj !== caller)
      this.msg(`Teleported ${this.label(obj)} to ${place ? this.label(place) : 'nowhere'}.`);
  }
}
