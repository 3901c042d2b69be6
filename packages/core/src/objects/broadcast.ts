import { recordOf } from '../entities/entity.js';
import type { Message, MessageOptions } from '../game/actor.js';
import { fillIn, type Mapping } from '../messages/template.js';
import type { DefaultObject } from './default-object.js';

export interface BroadcastOptions extends MessageOptions {
  /** With this, even if it is empty, the message is a template. */
  mapping?: Mapping;
  exclude?: DefaultObject | readonly DefaultObject[];
  /** Leaves out those who cannot see this object. */
  onlyIfSeen?: DefaultObject;
}

export function broadcast(place: DefaultObject, message: Message, options: BroadcastOptions): void {
  const { mapping, exclude = [], onlyIfSeen, from, type } = options;
  const excluded = [exclude].flat();
  const hearers = recordOf(place).engine.world.indexes.hearersIn.get(place.id);
  for (const hearer of hearers as readonly DefaultObject[]) {
    if (hearer.isDeleted || excluded.includes(hearer)) continue;
    if (onlyIfSeen && !hearer.canSee(onlyIfSeen)) continue;
    const isTemplate = mapping && typeof message === 'string';
    hearer.msg(isTemplate ? fillIn(message, mapping, hearer, from) : message, { from, type });
  }
}
