import type { StartReason } from '#protocol';
import { type EntityClass, recordOf } from '../entities/entity.js';
import type { Engine } from '../game/engine.js';
import { DefaultScript } from './default-script.js';
import { type AnyScript, retime } from './running.js';
import { ScriptHandler } from './script-handler.js';

/** `game.scripts`: the global scripts, and a way to all the others. */
export class GlobalScripts extends ScriptHandler {
  readonly #engine: Engine;

  /** @internal */
  constructor(engine: Engine) {
    super(engine, null);
    this.#engine = engine;
  }

  /** Every script, global or on anything, oldest first. */
  everywhere(): AnyScript[] {
    return this.#engine.world.all<AnyScript>(DefaultScript);
  }

  /** The script class that someone named, in any letter case. Throws a Refusal if there is not just one. */
  findTypeclass(name: string): EntityClass<AnyScript> {
    return this.#engine.classes.lookUp(name, DefaultScript);
  }
}

/** At each start: ends the scripts that do not persist, and fits the rest to the code as it now is. */
export function reviveScripts({ game, turns, log }: Engine, reason: StartReason): void {
  for (const script of game.scripts.everywhere()) {
    const record = recordOf(script);
    turns.enqueue(
      () => {
        if (script.isDeleted) return;
        if (reason !== 'cold' || script.persistent) return retime(script);
        record.set('declared', undefined);
        script.delete();
      },
      (err) => log.error({ err }, `The script ${String(script)} could not be revived.`),
    );
  }
}

/** Within a turn: makes each declared script exist once. One no longer declared is put to sleep. */
export function declareScripts({ game, definition, plugins }: Engine): void {
  const declared = new Set([definition, ...plugins.all].flatMap(({ scripts = [] }) => scripts));
  for (const script of game.scripts.all()) {
    const record = recordOf(script);
    if (
      record.fields.declared !== 'yes' ||
      record.isOrphan ||
      declared.has(script.constructor as never)
    )
      continue;
    record.set('declared', 'no longer');
    script.pause();
  }
  for (const Class of declared) {
    const script =
      game.scripts.all(Class).find((each) => each.constructor === Class) ?? game.scripts.add(Class);
    if (recordOf(script).fields.declared === 'no longer') script.resume();
    recordOf(script).set('declared', 'yes');
  }
}
