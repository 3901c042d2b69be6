import { closeMarkup, type Text } from '#text';
import { recordOf } from '../entities/entity.js';
import { isObject, type Message, type MessageOptions } from '../game/actor.js';
import type { DefaultObject } from './default-object.js';

type Filling = DefaultObject | Text | number;

/** What each `{name}` in a message stands for. An object is shown by the name its hearer knows. */
export type Mapping = Readonly<Record<string, Filling | ((hearer: DefaultObject) => Filling)>>;

export interface BroadcastOptions extends MessageOptions {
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
    hearer.msg(isTemplate ? fillIn(message, mapping, hearer) : message, { from, type });
  }
}

/** One pass, so that what is filled in is never itself read as a template. */
export function fillIn(template: string, mapping: Mapping, hearer: DefaultObject): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const entry = Object.hasOwn(mapping, name) ? mapping[name] : undefined;
    const value = typeof entry === 'function' ? entry(hearer) : entry;
    if (value === undefined) return whole;
    if (typeof value === 'object' && isObject(value)) return value.getDisplayName(hearer);
    return closeMarkup(String(value));
  });
}
