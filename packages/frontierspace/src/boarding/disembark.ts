import { Command, type DefaultObject } from '#core';
import { ShipRoom } from '../objects/fixtures.js';
import { hullAround, Planet, type SpaceObject } from '../objects/space-object.js';
import { setHatch } from '../simulation/doors.js';
import { refuse } from '../simulation/space.js';
import { inSpace } from '../world/game-space.js';

const OR_THE_POD = 'In an emergency, "disembark pod".';

export class CmdDisembark extends Command {
  override key = 'disembark';
  override category = 'Space';
  override help = `
    Leave a ship that has landed or docked, by its hatch.

    Usage:
      disembark
      disembark pod

    The escape pod takes you home from anywhere, whatever state the ship is in.
  `;

  override func(): void {
    const ship = hullAround(this.caller);
    // A builder may have turned the ship into something else, with people still in its rooms.
    if (!ship && !(this.caller.location instanceof ShipRoom))
      this.fail('You are not aboard a ship.');
    if (this.args && this.args.toLowerCase() !== 'pod') this.failUsage();
    const destination = ship && !this.args ? this.outside(ship) : this.podDestination();
    if (!this.caller.moveTo(destination, { moveType: 'disembark' })) this.fail('You cannot leave.');
  }

  private outside(ship: SpaceObject): DefaultObject {
    return inSpace(this.game, (space) => {
      const hull = space.hullOf(ship);
      const berth = hull.berth && space.get(hull.berth.host);
      if (!berth) refuse(`${hull.name} has not landed or docked. ${OR_THE_POD}`);
      const host = space.objectOf(berth);
      if (!hull.isHatchOpen && !ship.access(this.caller, 'steer')) {
        refuse(`The hatch is closed. ${OR_THE_POD}`);
      }
      if (!host.access(this.caller, 'board')) {
        refuse(`You may not ${host instanceof Planet ? 'set foot on' : 'board'} ${berth.name}.`);
      }
      setHatch(space, hull, true);
      return host.entrance ?? refuse(`${berth.name} has nowhere to stand. ${OR_THE_POD}`);
    });
  }

  private podDestination(): DefaultObject {
    const { home } = this.caller;
    this.caller.act('$You() $conj(climb) into an escape pod, and it fires.');
    return home && !hullAround(home) ? home : this.game.startRoom;
  }
}
