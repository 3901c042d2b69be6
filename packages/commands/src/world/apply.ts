import { type DefaultObject, type EntityClass, type Game, stripMarkup } from '#core';
import { FileError } from '../files/game-files.js';
import type { Plan, Step } from './plan.js';
import { fingerprints, write } from './three-way.js';
import { setMark } from './world-ids.js';

export interface ApplyOptions {
  /** Who wins where the file and the game have both changed. Unless given, that is a refusal. */
  readonly conflicts?: 'overwrite' | 'keep' | undefined;
  /** Deletes what the files no longer describe. */
  readonly prune?: boolean;
}

export function conflictsIn({ steps }: Plan): number {
  return steps
    .flatMap(({ differences }) => differences)
    .filter(({ verdict }) => verdict === 'conflict').length;
}

/** Carries out a plan, all or nothing. */
export function applyPlan(
  game: Game,
  { ids, steps, leftovers }: Plan,
  { conflicts, prune }: ApplyOptions,
): void {
  const active = steps.filter(({ isCarried }) => !isCarried);
  const each = (work: (step: Step) => void): void => {
    for (const step of active) {
      try {
        work(step);
      } catch (error) {
        throw new FileError(`${step.entry.where()}: ${stripMarkup((error as Error).message)}`);
      }
    }
  };

  game.atomic(() => {
    // Everything is made before anything is linked, so that files can refer forwards.
    each(({ entry: { id, isFromPlugin }, obj, properties }) => {
      const made =
        obj ??
        game.objects.create(properties.typeclass as EntityClass<DefaultObject>, {
          key: String(properties.name),
        });
      ids.objects.set(id, made);
      setMark(made, { id, isFromPlugin, written: fingerprints(properties, ids) });
    });
    each(({ entry, obj, properties, differences }) => {
      const target = ids.objects.get(entry.id) as DefaultObject;
      const due = differences.filter(
        ({ verdict }) =>
          verdict === 'change' || (verdict === 'conflict' && conflicts === 'overwrite'),
      );
      write(
        target,
        properties,
        obj ? due.map(({ property }) => property) : Object.keys(properties),
        ids,
      );
      if (!obj) target.home ??= target.location;
      if (entry.data.start && game.startRoom !== target) game.startRoom = target;
    });
    for (const { obj, isInUse } of prune ? leftovers : []) if (!isInUse) obj.delete();
  });
}
