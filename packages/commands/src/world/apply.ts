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

  const dueIn = ({ differences }: Step): string[] =>
    differences
      .filter(
        ({ verdict }) =>
          verdict === 'change' || (verdict === 'conflict' && conflicts === 'overwrite'),
      )
      .map(({ property }) => property);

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
    // Lifted out first, or a box could not go into the bag that is about to come out of it.
    each((step) => {
      if (step.obj && dueIn(step).includes('location')) step.obj.location = null;
    });
    each((step) => {
      const { entry, obj, properties } = step;
      const target = ids.objects.get(entry.id) as DefaultObject;
      write(target, properties, obj ? dueIn(step) : Object.keys(properties), ids);
      if (!obj) target.home ??= target.location;
      if (entry.data.start && game.startRoom !== target) game.startRoom = target;
    });
    for (const { obj, isInUse } of prune ? leftovers : []) if (!isInUse) obj.delete();
  });
}
