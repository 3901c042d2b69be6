import { type AnnounceOptions, DefaultCharacter, type DefaultObject, defineGame } from 'mudlark';

export class Character extends DefaultCharacter {
  announceMoveFrom(destination: DefaultObject | null, options: AnnounceOptions): void {
    super.announceMoveFrom(destination, { ...options, msg: '{object} wanders off {exit}.' });
  }

  announceMoveTo(origin: DefaultObject | null, options: AnnounceOptions): void {
    super.announceMoveTo(origin, { ...options, msg: '{object} wanders in from the {exit}.' });
  }
}

export default defineGame({ typeclasses: { character: Character } });
