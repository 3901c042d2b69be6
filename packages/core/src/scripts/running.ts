// What starting, pausing, stopping and firing do to a script's stored state.
import { type Entity, recordOf } from '../entities/entity.js';
import { type TimeSpan, toMillis } from '../time/time-span.js';
import {
  checkInterval,
  nextBeat,
  paused,
  resumed,
  type Rhythm,
  timeLeft,
  type Timer,
} from '../timers/timer.js';
import { Refusal } from '../turns/refusal.js';
import type { EntityRecord } from '../world/record.js';
import type { DefaultScript, ScriptTiming } from './default-script.js';

/** A script, whatever it is on. */
export type AnyScript = DefaultScript<Entity | null>;

function rhythmOf(script: AnyScript): Rhythm | undefined {
  const every = recordOf(script).fields.timing?.every;
  if (every === undefined && script.schedule) return script.schedule;
  const ms = every ?? toMillis(script.interval ?? 0);
  return ms === 0 ? undefined : checkInterval(ms);
}

export function repeatsLeft(script: AnyScript): number | null {
  const { timing, firings = 0 } = recordOf(script).fields;
  const repeats = timing?.repeats ?? script.repeats;
  return repeats > 0 ? Math.max(0, repeats - firings) : null;
}

/** Whether the first firing waits one interval, or else for how many milliseconds. */
function startDelayOf(script: AnyScript): boolean | number {
  return recordOf(script).fields.timing?.delay ?? toDelay(script.startDelay);
}

function toDelay(startDelay: boolean | TimeSpan): boolean | number {
  return typeof startDelay === 'boolean' ? startDelay : toMillis(startDelay);
}

export function setTiming(
  script: AnyScript,
  { interval, repeats, startDelay }: ScriptTiming,
): void {
  const record = recordOf(script);
  const { fields } = record;
  if (interval !== undefined) record.set('timing', { ...fields.timing, every: toMillis(interval) });
  if (repeats !== undefined) record.set('timing', { ...fields.timing, repeats });
  if (startDelay !== undefined)
    record.set('timing', { ...fields.timing, delay: toDelay(startDelay) });
}

export function start(script: AnyScript, timing: ScriptTiming): void {
  change(script, (record) => {
    const { engine } = record;
    setTiming(script, timing);
    const startDelay = startDelayOf(script);
    const rhythm = rhythmOf(script);
    let timer: Timer | undefined = rhythm === undefined ? undefined : nextBeat(engine, rhythm);
    if (timer && startDelay !== true) timer = { due: engine.ledger.runtime + (startDelay || 0) };
    record.set('timer', timer);
    record.set('firings', undefined);
    record.set('state', 'running');
    script.atStart();
  });
}

export function pause(script: AnyScript): void {
  if (script.state !== 'running') return;
  change(script, (record) => {
    const { engine, fields } = record;
    record.set('timer', fields.timer && paused(engine, fields.timer));
    record.set('state', 'paused');
    script.atPause();
  });
}

export function resume(script: AnyScript): void {
  if (script.state !== 'paused') return;
  change(script, (record) => {
    const { engine, fields } = record;
    record.set('timer', fields.timer && resumed(engine, fields.timer, rhythmOf(script)));
    record.set('state', 'running');
    retime(script);
    script.atStart();
  });
}

export function stop(script: AnyScript): void {
  if (script.state === 'stopped' || script.isDeleted) return;
  change(script, (record) => {
    halt(record);
    script.atStop();
  });
}

export function deleteScript(script: AnyScript): void {
  if (recordOf(script).fields.declared === 'yes') {
    throw new Refusal(
      `${script.key} is declared in game.ts or by a plugin. Stop it, or take it out there.`,
    );
  }
  change(script, (record) => {
    script.stop();
    if (!script.isDeleted) record.engine.world.remove(record);
  });
}

/** Brings a running script's timer into line with its class, whose timing may have been edited. */
export function retime(script: AnyScript): void {
  const record = recordOf(script);
  const { engine, fields } = record;
  if (script.state !== 'running' || record.isOrphan) return;
  const rhythm = rhythmOf(script);
  if (rhythm === undefined) return record.set('timer', undefined);
  const next = nextBeat(engine, rhythm);
  const isInStartDelay = !fields.firings && typeof startDelayOf(script) !== 'boolean';
  const isTooFar =
    fields.timer && !isInStartDelay && timeLeft(engine, fields.timer) > timeLeft(engine, next);
  if (!fields.timer || isTooFar) record.set('timer', next);
}

/** Three turns, saved together: if `atRepeat` throws and is undone, the timer has still moved on. */
export function fireScript(record: EntityRecord, isStillDue: () => boolean): void {
  const { engine, fields } = record;
  const { turns, log } = engine;
  const script = record.entity as AnyScript;
  // With its class missing it waits, unchanged, for a server that has the class again.
  if (record.isOrphan) return;
  const failed = (err: unknown): void =>
    log.error({ err }, `The script ${String(script)} failed, and that firing was undone.`);
  let [hasFired, isValid] = [false, true];

  turns.enqueue(() => {
    if (!isStillDue()) return;
    const rhythm = rhythmOf(script);
    record.set('timer', rhythm === undefined ? undefined : nextBeat(engine, rhythm, fields.timer));
    record.set('firings', (fields.firings ?? 0) + 1);
    hasFired = true;
  }, failed);
  turns.enqueue(() => {
    if (hasFired && (isValid = script.isValid())) turns.watch(script.atRepeat(), failed);
  }, failed);
  turns.enqueue(
    () => {
      if (hasFired && (!isValid || script.repeatsLeft === 0)) script.stop();
    },
    (err) => {
      failed(err);
      halt(record);
    },
  );
}

function halt(record: EntityRecord): void {
  record.set('timer', undefined);
  record.set('state', undefined);
}

function change(script: AnyScript, work: (record: EntityRecord) => void): void {
  const record = recordOf(script);
  record.engine.turns.atomic(() => work(record));
}
