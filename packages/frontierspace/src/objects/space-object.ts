// Ships, stations and planets are ordinary objects, with rooms inside. A few attributes say how a new
// one begins, so that a world file can describe it:
//
//   petrel: { name: Petrel, typeclass: frontierspace:Ship, attributes: { berth: !ref earth } }
//
// They are read once, when it is first used. From then on its state is the simulation's.
import { type Actor, DefaultObject, DefaultRoom, escapeMarkup } from '#core';
import { appearanceOf } from '../displays/status.js';
import { cutLoose } from '../simulation/links.js';
import { hullDrafts, inSpace } from '../world/game-space.js';
import { startUpdates } from '../world/space-script.js';

export interface SpaceAttributes {
  /** The key of a hull class. */
  hullClass: string;
  /** Where it begins, in kilometres, unless it has a `berth`: a planet, station or ship. */
  coords: number[];
  berth: DefaultObject | null;
  /** The room where people come aboard and where visiting ships stand. It may be any room. */
  entrance: DefaultObject | null;
}

/** Anything that is in space. */
export class SpaceObject extends DefaultObject {
  static override readonly defaultLocks: string | null = `
    get:false(); teleport:false(); teleport_here:false(); puppet:false(); board:all();
    steer:owner() or perm(Builder); program:owner() or perm(Builder)`;

  override defaults(): SpaceAttributes {
    return { hullClass: 'courier', coords: [0, 0, 0], berth: null, entrance: null };
  }

  get rooms(): DefaultObject[] {
    return this.contents.filter((each) => each instanceof DefaultRoom);
  }

  get entrance(): DefaultObject | null {
    const chosen: unknown = this.db.entrance;
    return chosen instanceof DefaultObject ? chosen : (this.rooms[0] ?? null);
  }

  override atObjectCreation(): void {
    startUpdates(this.game);
  }

  /** A copy is a new hull of the same class. It cannot share the original's berth or rooms. */
  override atObjectPostCopy(copy: DefaultObject): void {
    hullDrafts.erase(copy);
    delete copy.db.entrance;
  }

  override atObjectDelete(): boolean {
    inSpace(this.game, (space) => {
      const hull = space.get(this.id);
      if (hull) cutLoose(space, hull);
      // A planet keeps no list of what has landed on it.
      if (hull && hull.class.kind !== 'planet') return;
      for (const other of this.game.objects.all(SpaceObject)) {
        const visitor = space.get(other.id);
        if (visitor?.berth?.host === this.id) cutLoose(space, visitor);
      }
    });
    for (const room of this.rooms) room.delete();
    return true;
  }

  /** Ships go by their names: "Petrel", not "a Petrel". */
  override getNumberedName(count: number, looker: Actor): string {
    return count === 1 ? this.getDisplayName(looker) : super.getNumberedName(count, looker);
  }

  override getDisplayDesc(looker: DefaultObject): string {
    const outside = inSpace(this.game, (space) => escapeMarkup(appearanceOf(space.hullOf(this))));
    return this.db.desc ? `${super.getDisplayDesc(looker)}\n${outside}` : outside;
  }

  /** What it contains is its rooms. */
  override getDisplayThings(): string {
    return '';
  }
}

export class Ship extends SpaceObject {
  static override readonly defaultLocks: string | null = 'steer:all(); program:all()';
}

export class Station extends SpaceObject {
  override defaults(): SpaceAttributes {
    return { ...super.defaults(), hullClass: 'station' };
  }
}

export class Planet extends SpaceObject {
  override defaults(): SpaceAttributes {
    return { ...super.defaults(), hullClass: 'planet' };
  }
}

/** The innermost ship, station or planet that something is inside. */
export function hullAround(obj: DefaultObject): SpaceObject | null {
  for (let place = obj.location; place; place = place.location) {
    if (place instanceof SpaceObject) return place;
  }
  return null;
}
