// Every quick lookup is an index declared here: which fields it depends on, and which keys an entity
// is filed under. Changing a field, or undoing the change, refiles the entity.
import { stripMarkup } from '#text';
import type { Entity } from '../entities/entity.js';
import { overrides } from '../entities/overrides.js';
import type { Fields } from './fields.js';
import { MultiIndex } from './multi-index.js';
import type { EntityRecord } from './record.js';

type Field = keyof Fields;

class Index<Key> extends MultiIndex<Key> {
  constructor(
    readonly fields: readonly Field[],
    private readonly keysOf: (record: EntityRecord) => Key | Key[] | undefined,
  ) {
    super();
  }

  file(record: EntityRecord, action: 'add' | 'remove'): void {
    const keys = this.keysOf(record);
    if (Array.isArray(keys)) for (const key of keys) this[action](key, record.entity);
    else if (keys !== undefined) this[action](keys, record.entity);
  }
}

// Every name in the world is folded at each start, and nearly all are like this.
const PLAIN_NAME = /^[\w'-]+(?: [\w'-]+)*$/;

/** A name as it is compared: without colour, letter case, or differences of Unicode spelling. */
export function foldName(name: string): string {
  if (PLAIN_NAME.test(name)) return name.toLowerCase();
  return stripMarkup(name).normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

export function tagKey(key: string, category = ''): string {
  return `${category}\n${key}`;
}

export class Indexes {
  readonly byName = new Index(['key', 'aliases'], ({ fields, kind }) =>
    kind === 'task' ? undefined : [fields.key, ...(fields.aliases ?? [])].map(foldName),
  );
  readonly byTag = new Index(['tags'], ({ fields }) => fields.tags?.map((tag) => tagKey(...tag)));
  readonly byClass = new Index<object>(['typeclass'], ({ entity }) => entity.constructor);
  readonly byOwner = new Index(['owner'], ({ fields }) => fields.owner);
  readonly bySubscription = new Index(['subscriptions'], ({ fields }) =>
    fields.subscriptions?.slice(),
  );
  readonly byAccount = new Index(['account'], ({ fields }) => fields.account);
  readonly byDestination = new Index(['destination'], ({ fields }) => fields.destination);
  readonly byLocation = new Index(['location'], ({ fields }) => fields.location);

  /** Scripts and tasks, by what they are on. The global scripts are under null. */
  readonly byAttachment = new Index<number | null>(
    ['attachedTo'],
    ({ fields, kind }) => fields.attachedTo ?? (kind === 'script' ? null : undefined),
  );
  /** The scripts that game.ts or a plugin lists, or once did, by their class. */
  readonly declared = new Index<object>(
    ['declared', 'typeclass'],
    ({ fields, entity }) => fields.declared && entity.constructor,
  );
  readonly byWatched = new Index(['purpose'], ({ fields: { purpose } }) =>
    purpose?.type === 'monitor' ? purpose.of : undefined,
  );

  // These two are why a room full of plain things does not slow down speech or commands.
  readonly hearersIn = new Index(
    ['location', 'account', 'listening', 'typeclass'],
    ({ fields, entity }) =>
      fields.account !== undefined || fields.listening || hearsInCode(entity)
        ? fields.location
        : undefined,
  );
  readonly commandSourcesIn = new Index(
    ['location', 'cmdsets', 'typeclass'],
    ({ fields, entity }) =>
      fields.cmdsets?.length || overrides(entity, 'defaultCmdsets') ? fields.location : undefined,
  );

  readonly #all = Object.values(this) as Index<unknown>[];
  readonly #byField = new Map<Field, Index<unknown>[]>();

  constructor() {
    for (const index of this.#all) {
      for (const field of index.fields) {
        this.#byField.set(field, [...(this.#byField.get(field) ?? []), index]);
      }
    }
  }

  file(record: EntityRecord, action: 'add' | 'remove'): void {
    for (const index of this.#all) index.file(record, action);
  }

  /** Runs `write`, which changes `field`, and refiles the record. */
  update(record: EntityRecord, field: Field, write: () => void): void {
    const affected = this.#byField.get(field) ?? [];
    for (const index of affected) index.file(record, 'remove');
    write();
    for (const index of affected) index.file(record, 'add');
  }
}

function hearsInCode(entity: Entity): boolean {
  return overrides(entity, 'atMsgReceive') || overrides(entity, 'msg');
}
