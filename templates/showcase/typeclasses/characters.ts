import { DefaultCharacter } from 'mudlark';

const MOST_CARRIED = 20;

/** Someone that a player plays. */
export class Character extends DefaultCharacter {
  atPreObjectReceive() {
    if (this.contents.length < MOST_CARRIED) return true;
    this.msg('Your pockets are full.');
    return false;
  }

  // Clients draw a number and its maximum as a gauge.
  vitals() {
    return {
      pockets: this.contents.length,
      maxpockets: MOST_CARRIED,
      pennies: this.contents.filter(({ key }) => key === 'penny').length,
    };
  }
}
