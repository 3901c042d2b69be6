import { Command, type DefaultObject } from '#core';
import { hullAround, SpaceObject } from '../objects/space-object.js';
import { setHatch } from '../simulation/doors.js';
import { refuse } from '../simulation/space.js';
import { inSpace } from '../world/game-space.js';

export class CmdBoard extends Command {
  override key = 'board';
  override category = 'Space';
  override help = `
    Go aboard a ship that is berthed here, or that is linked to the one you are in.

    Usage:
      board [<ship>]

    Its hatch must be open, unless you are someone who may steer it.
  `;

  override func(): void {
    const ship = this.choose(this.nearby());
    const name = ship.getDisplayName(this.caller);
    if (!ship.access(this.caller, 'board')) this.fail(`You may not board ${name}.`);

    inSpace(this.game, (space) => {
      const hull = space.hullOf(ship);
      if (!hull.isHatchOpen && !ship.access(this.caller, 'steer')) refuse('Its hatch is closed.');
      setHatch(space, hull, true);
    });
    // Not before now, since a ship from a world file gets its bridge when it is first used.
    const entrance = ship.entrance ?? this.fail(`${name} has no room to go into.`);
    if (!this.caller.moveTo(entrance, { moveType: 'board' })) this.fail('You cannot go aboard.');
  }

  private choose(ships: SpaceObject[]): SpaceObject {
    const [first, second] = ships;
    if (!first) this.fail('There is no ship to board here.');
    if (!this.args) return second ? this.fail('Board which ship?') : first;
    return this.find(this.args, { among: ships, typeclass: SpaceObject });
  }

  private nearby(): SpaceObject[] {
    const own = hullAround(this.caller);
    const links = own ? inSpace(this.game, (space) => space.get(own.id)?.links ?? []) : [];
    const linked = links.map((id) => (id === null ? null : this.game.objects.get(id)));
    return [...(this.caller.location?.contents ?? []), ...linked].filter(
      (each: DefaultObject | null): each is SpaceObject =>
        each instanceof SpaceObject && this.caller.canSee(each),
    );
  }
}
