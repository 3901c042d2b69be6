import { type DefaultObject, Entity, type Game } from '#core';
import type { Ref } from '../files/yaml-file.js';
import type { Ids } from './properties.js';
import type { Written } from './three-way.js';

/** Always means the start room, so that a plugin's file can attach itself to any game. */
export const START = 'start';

const category = 'mudlark-world';

/** What an object that a world file describes remembers of that. */
interface Mark {
  readonly id: string;
  /** Itself. A copy carries the mark too, and this is how it is told from the original. */
  readonly self: DefaultObject | null;
  /** Null if `export` gave it the id, and no file has been applied to it. */
  readonly written: Written | null;
  readonly isFromPlugin: boolean;
}

export function markOf(obj: Entity): Mark | null {
  const mark = obj.attributes.get('mark', { category, inherit: false }) as Mark | undefined;
  return mark?.self === obj ? mark : null;
}

export function setMark(obj: DefaultObject, mark: Omit<Mark, 'self'>): void {
  const before = markOf(obj);
  if (before && JSON.stringify({ ...before, self: 0 }) === JSON.stringify({ ...mark, self: 0 }))
    return;
  obj.attributes.set('mark', { ...mark, self: obj }, { category });
  obj.tags.add('marked', category);
}

/** The objects that have stable ids. */
export class WorldIds implements Ids {
  readonly objects: Map<string, DefaultObject>;

  /** `startId` is the id of the room that the files make the start room, if they name one. */
  constructor(
    private readonly game: Game,
    private readonly startId?: string,
  ) {
    const marked = game.objects
      .withTag('marked', category)
      .map((obj) => [markOf(obj)?.id, obj] as const);
    this.objects = new Map(marked.flatMap(([id, obj]) => (id === undefined ? [] : [[id, obj]])));
  }

  find(id: string): DefaultObject | null {
    return (
      this.objects.get(id === START ? (this.startId ?? id) : id) ??
      (id === START ? this.game.startRoom : null)
    );
  }

  nameOf(target: Ref | Entity): string {
    if (target instanceof Entity) return markOf(target)?.id ?? target.dbref;
    return target.id === START && !this.objects.has(START)
      ? (this.startId ?? this.nameOf(this.game.startRoom))
      : target.id;
  }
}
