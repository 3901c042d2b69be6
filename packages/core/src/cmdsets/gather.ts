import { type Actor, accountOf, isObject } from '../game/actor.js';
import type { Connection } from '../connections/connection.js';
import type { Engine } from '../game/engine.js';
import type { DefaultObject } from '../objects/default-object.js';
import type { CmdSet } from './cmdset.js';

/** A cmdset in play, and whether it is the caller's own or comes from something nearby. */
export interface Layer {
  readonly set: CmdSet;
  readonly isNearby: boolean;
}

/**
 * The sets that a caller can use just now, lowest first. Among equal priorities the order is:
 * connection, account, character, inventory, room, things in the room, plugins' sources, exits.
 */
export function gatherLayers(
  engine: Engine,
  caller: Actor,
  connection: Connection | null,
  isTyped: boolean,
): Layer[] {
  const layersOf = (owners: Iterable<Actor | null>, isNearby: boolean): Layer[] => {
    const layers: Layer[] = [];
    for (const owner of owners) {
      if (!owner || (isNearby && !(owner as DefaultObject).access(caller, 'call'))) continue;
      for (const set of owner.cmdset.all()) {
        if ((isTyped || !set.intercept) && applies(engine, set, caller))
          layers.push({ set, isNearby });
      }
    }
    return layers;
  };

  let layers = layersOf(new Set([connection, accountOf(caller), caller]), false);
  if (isObject(caller)) {
    const { things, exits } = sourcesNear(engine, caller);
    layers = byPriority([...layers, ...layersOf(things, true)]);
    const { noObjs, noExits = noObjs } = flagsOf(layers);
    // A room that hides the commands of things still offers its own.
    if (noObjs) layers = layers.filter(({ set, isNearby }) => !isNearby || set.noObjs);
    if (!noExits) layers.push(...layersOf(exits, true));
  }
  return byPriority(layers);
}

/** The topmost value that is set, of each flag. */
export function flagsOf(layers: readonly Layer[]): Pick<CmdSet, 'noExits' | 'noObjs'> {
  return {
    noExits: layers.findLast(({ set }) => set.noExits !== undefined)?.set.noExits,
    noObjs: layers.findLast(({ set }) => set.noObjs !== undefined)?.set.noObjs,
  };
}

export function byPriority(layers: Layer[]): Layer[] {
  return layers.sort((a, b) => a.set.priority - b.set.priority);
}

function sourcesNear(
  engine: Engine,
  caller: DefaultObject,
): Record<'things' | 'exits', Set<DefaultObject>> {
  const { commandSourcesIn } = engine.world.indexes;
  const within = (place: DefaultObject): readonly DefaultObject[] =>
    commandSourcesIn.get(place.id) as readonly DefaultObject[];
  const { location } = caller;
  const things = new Set(within(caller));
  const exits = new Set<DefaultObject>();
  if (location) {
    things.add(location);
    for (const each of within(location)) (each.isExit ? exits : things).add(each);
  }
  for (const source of engine.plugins.commandSources) {
    for (const each of source(caller)) things.add(each);
  }
  things.delete(caller);
  exits.delete(caller);
  return { things, exits };
}

function applies(engine: Engine, set: CmdSet, caller: Actor): boolean {
  try {
    return set.when(caller);
  } catch (error) {
    engine.warnOnce(`${set.key}.when() failed, so the set is left out: ${String(error)}`, error);
    return false;
  }
}
