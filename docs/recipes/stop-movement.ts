import {
  DefaultCharacter,
  type DefaultObject,
  defineGame,
  type MoveOptions,
  Refusal,
} from 'mudlark';

export class Character extends DefaultCharacter {
  atPreMove(destination: DefaultObject | null, options: MoveOptions): boolean {
    if (this.db.chained && options.moveType === 'traverse') throw new Refusal('The chain holds.');
    return super.atPreMove(destination, options);
  }
}

export default defineGame({ typeclasses: { character: Character } });
