// The rooms of a hull, and what is bolted to the floor of its bridge.
import { DefaultObject, DefaultRoom } from '#core';
import { leaveConsole } from '../console/manning.js';
import { SpaceObject } from './space-object.js';

const BOLTED = 'get:false(); teleport:perm(Builder); puppet:false()';

export class ShipRoom extends DefaultRoom {
  /** Ordinary contents are sent home, but these have no business in the start room. */
  override atObjectDelete(): boolean {
    for (const each of this.contents) {
      if (each instanceof ShipConsole || each instanceof ShipComputer) each.delete();
      else if (each instanceof SpaceObject) each.location = null;
    }
    return true;
  }
}

/** Whoever mans it commands the hull that it is in. */
export class ShipConsole extends DefaultObject {
  static override readonly defaultLocks: string | null = BOLTED;

  override defaults(): { desc: string; operator: DefaultObject | null } {
    return { desc: 'Type |wman console|n to take the controls.', operator: null };
  }

  /** Someone who has left the game keeps their seat only until another wants it. */
  get operator(): DefaultObject | null {
    const operator: unknown = this.db.operator;
    const isSeated = operator instanceof DefaultObject && operator.location === this.location;
    return isSeated ? operator : null;
  }

  override getDisplayFooter(looker: DefaultObject): string {
    return this.operator ? `${this.operator.getDisplayName(looker)} has the controls.` : '';
  }

  override atObjectPostCopy(copy: DefaultObject): void {
    delete copy.db.operator;
  }

  override atObjectDelete(): boolean {
    if (this.operator) leaveConsole(this.operator);
    return true;
  }
}

export interface ComputerAttributes {
  desc: string;
  /** Source, by name. */
  programs: Map<string, string>;
  /** Turns in a row in which a callback failed. */
  strikes: number;
}

/** A device: it holds an ALisp environment, and runs while its hull has a working computer. */
export class ShipComputer extends DefaultObject {
  static override readonly defaultLocks: string | null = BOLTED;

  override defaults(): ComputerAttributes {
    const desc = 'It speaks ALisp. Man the console, and see |whelp program|n.';
    return { desc, programs: new Map(), strikes: 0 };
  }
}
