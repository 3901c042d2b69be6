import type { Kind } from '../world/fields.js';
import { DefaultObject } from './default-object.js';

/** A place. It is an ordinary object that has no location, and that cannot be picked up or played. */
export class DefaultRoom extends DefaultObject {
  static override readonly kind: Kind = 'room';
  static override readonly defaultLocks: string | null =
    'get:false(); puppet:false(); teleport:false()';
}
