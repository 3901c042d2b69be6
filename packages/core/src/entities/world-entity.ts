import type { DefaultObject } from '../objects/default-object.js';
import type { Kind } from '../world/fields.js';
import { Entity } from './entity.js';

/** Number 0, which holds what belongs to the game as a whole. Its `db` is `game.db`. */
export class WorldEntity extends Entity {
  static readonly kind: Kind = 'world';

  // A category of their own keeps the framework's attributes apart from the game's.
  get startRoom(): DefaultObject {
    return this.attributes.get('startRoom', { category: 'mudlark' }) as DefaultObject;
  }

  set startRoom(room: DefaultObject) {
    this.attributes.set('startRoom', room, { category: 'mudlark' });
  }
}
