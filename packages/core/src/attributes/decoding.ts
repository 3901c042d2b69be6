import { messageOf } from '#protocol';
import type { Engine } from '../game/engine.js';
import { UnreadableValue } from './codecs.js';
import type { Json } from './encoding.js';
import { trackContainer } from './tracked-containers.js';
import type { Tracker } from './tracker.js';

/**
 * Builds a fresh value from its saved form. With a tracker, every array, object, Map, Set and Date
 * in it reports its own changes.
 */
export function decode(engine: Engine, json: Json, tracker: Tracker | null): unknown {
  if (json === null || typeof json !== 'object') return json;

  const child = (each: Json): unknown => decode(engine, each, tracker?.inner ?? null);
  const track = (container: object): object =>
    tracker ? trackContainer(container, tracker) : container;
  const object = (saved: Record<string, Json>): object =>
    track(Object.fromEntries(Object.entries(saved).map(([key, each]) => [key, child(each)])));
  // A deleted entity cannot stay a member or a key as null: several would collapse into one.
  const isPresent = (saved: Json | undefined): boolean =>
    !isReference(saved) || engine.world.getEvenIfDeleted(saved.v) !== undefined;

  if (Array.isArray(json)) return track(json.map(child));
  if (!Object.hasOwn(json, '$')) return object(json);
  const saved = json.v ?? null;
  switch (json.$) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(saved);
    case 'bigint':
      return BigInt(saved as string);
    case 'ref': {
      const record = engine.world.getEvenIfDeleted(saved as number);
      // Only a tracked value can hide a deleted entity now, and show it again after an undo.
      return record && (tracker || !record.deleted) ? record.entity : null;
    }
    case 'object':
      return object(saved as Record<string, Json>);
    case 'date':
      return track(new Date(child(saved) as number));
    case 'set':
      return track(new Set((saved as Json[]).filter(isPresent).map(child)));
    case 'map': {
      const entries = (saved as [Json, Json][]).filter(([key]) => isPresent(key));
      return track(new Map(entries.map(([key, value]) => [child(key), child(value)])));
    }
    default:
      return decodeWithCodec(engine, json.n as string, saved);
  }
}

function decodeWithCodec(engine: Engine, name: string, saved: Json): unknown {
  try {
    const codec = engine.codecs.named(name);
    if (!codec) throw new Error('it is not in the code');
    return codec.decode(decode(engine, saved, null));
  } catch (error) {
    engine.warnOnce(`The codec "${name}" cannot read a value, which is kept: ${messageOf(error)}`);
    return new UnreadableValue(name, saved);
  }
}

function isReference(json: Json | undefined): json is { $: 'ref'; v: number } {
  return typeof json === 'object' && json !== null && '$' in json && json.$ === 'ref';
}
