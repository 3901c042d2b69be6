import { type DefaultObject, listOf, stripMarkup } from '#core';
import type { ApplyOptions } from './apply.js';
import type { Plan } from './plan.js';
import type { Difference } from './three-way.js';
import { markOf } from './world-ids.js';

const MAX_VALUE = 60;

/** A plan in plain text, a line for each thing that differs. */
export function describePlan(
  { steps, newStart, leftovers }: Plan,
  { conflicts, prune }: ApplyOptions,
): string[] {
  const outcomes = {
    overwrite: 'the edit in the game is overwritten',
    keep: 'the edit in the game is kept',
    unsettled: 'both have changed',
  };
  const lines = steps.flatMap(({ entry, obj, differences, isCarried }) => {
    if (isCarried) return `= ${entry.id}: a player has it or its container, so it is left alone`;
    if (!obj) return `+ ${entry.id}: new ${entry.role === 'object' ? 'thing' : entry.role}`;
    return differences.map((each) =>
      describe(
        `${entry.id} ${each.property.replace(/^attribute:/, '')}`,
        each,
        outcomes[conflicts ?? 'unsettled'],
      ),
    );
  });
  const gone = leftovers.map(({ id, obj, isInUse }) => {
    if (isInUse) return `= ${id} (${obj.dbref}): no longer in the files, but players are using it`;
    return prune
      ? `- ${id} (${obj.dbref}): deleted${builtExits(obj)}`
      : `? ${id} (${obj.dbref}): no longer in the files; --prune deletes it${builtExits(obj)}`;
  });
  return [...lines, ...(newStart ? [`~ ${newStart}: becomes the start room`] : []), ...gone];
}

/** The exits made in the game that would go with a room. No other line of the plan tells of them. */
function builtExits(room: DefaultObject): string {
  const exits = [...new Set([...room.exits, ...room.entrances])].filter(
    (exit) => !markOf(exit)?.written,
  );
  return exits.length > 0 ? `, and with it ${stripMarkup(listOf(exits.map(String)))}` : '';
}

function describe(what: string, { verdict, live, wanted }: Difference, outcome: string): string {
  if (verdict === 'change') return `~ ${what}: ${brief(live)} -> ${brief(wanted)}`;
  if (verdict === 'keep') return `= ${what}: edited in the game, and kept as ${brief(live)}`;
  return `! ${what}: ${brief(live)} in the game, ${brief(wanted)} in the file; ${outcome}`;
}

function brief(value = 'nothing'): string {
  return value.length > MAX_VALUE ? `${value.slice(0, MAX_VALUE)}...` : value;
}
