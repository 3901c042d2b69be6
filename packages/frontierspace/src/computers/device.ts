// One computer, for the length of one turn.
import type { Environment, RunResult, Run, RunOptions, SavedEnvironment, Value } from '#alisp';
import type { ShipComputer } from '../objects/fixtures.js';
import { shipLanguage } from '../operators/language.js';
import type { Aboard } from '../operators/operator.js';
import { bestOf, type Hull } from '../simulation/hull.js';
import { Drafts } from '../world/drafts.js';
import type { GameSpace } from '../world/game-space.js';

/** It is halted when its callbacks have failed in this many turns running. */
export const MAX_STRIKES = 3;
/** Someone at the console may use this many times a callback's steps. */
const TYPED_ALLOWANCE = 5;
const MAX_LINES = 10;
const MAX_LINE_LENGTH = 300;

// The saved environment carries ALisp's own format number.
const memories = new Drafts<Environment<Aboard>>('memory');

export class Device {
  /** The steps that it has used in this turn. */
  steps = 0;
  #environment: Environment<Aboard>;
  #strikes: number;
  #hasChanged = false;
  #outcome: 'idle' | 'sound' | 'failed' = 'idle';
  readonly #lines: string[] = [];

  constructor(
    readonly computer: ShipComputer,
    private readonly aboard: { space: GameSpace; hull: Hull },
  ) {
    this.#strikes = Number(computer.attributes.get('strikes', { inherit: false })) || 0;
    const open = (text: string): Environment<Aboard> =>
      shipLanguage.restore(JSON.parse(text) as SavedEnvironment);
    try {
      this.#environment = memories.take(computer, open) ?? shipLanguage.createEnvironment();
    } catch (error) {
      // What is stored is left alone until someone programs it afresh.
      aboard.space.logFault(computer, error);
      this.#environment = shipLanguage.createEnvironment();
    }
  }

  get isHalted(): boolean {
    return this.#strikes >= MAX_STRIKES;
  }

  get names(): string[] {
    return this.#environment.names();
  }

  /** The steps that its callbacks may use between them in one turn. None without a working computer. */
  get allowance(): number {
    return Math.floor(bestOf(this.aboard.hull, 'computer'));
  }

  answersTo(callback: string): boolean {
    return this.#environment.get(callback) !== undefined && this.allowance > 0 && !this.isHalted;
  }

  evaluate(source: string): RunResult {
    const limits = { steps: this.allowance * TYPED_ALLOWANCE };
    const result = this.#environment.evaluate(source, this.aboard, { limits });
    this.#hasChanged ||= result.changed;
    return result;
  }

  /** For the engine's callbacks. Once one has failed, the rest wait for another turn. */
  callBack(callback: string, args: readonly Value[]): void {
    if (this.#outcome === 'failed' || !this.answersTo(callback)) return;
    const result = this.#call(callback, args, { limits: { steps: this.allowance - this.steps } });
    this.steps += result?.steps ?? 0;
    if (result) this.#outcome = result.ok ? 'sound' : 'failed';
  }

  /** For `space:trigger`. The caller pays, and a failure is no strike, or any neighbour could halt it. */
  trigger(callback: string, args: readonly Value[], within: Run): boolean {
    if (!this.answersTo(callback)) return false;
    try {
      return this.#call(callback, args, { within })?.ok === true;
    } catch (error) {
      // The caller's steps ran out, so there is no result to say what changed.
      this.#hasChanged = true;
      throw error;
    }
  }

  /** For a callback that ended in an error of the host's. */
  abandon(): void {
    this.#hasChanged = true;
    this.#outcome = 'failed';
  }

  restart(): void {
    this.#strikes = 0;
    this.computer.attributes.remove('strikes');
  }

  wipe(): void {
    this.#environment = shipLanguage.createEnvironment();
    this.#hasChanged = false;
    memories.erase(this.computer);
    this.restart();
  }

  /** Gives the length of what it saved. */
  save(): number {
    if (!this.#hasChanged) {
      memories.putBack(this.computer);
      return 0;
    }
    const text = JSON.stringify(this.#environment.save());
    memories.store(this.computer, this.#environment, text);
    this.#hasChanged = false;
    return text.length;
  }

  /** Keeps its record, and gives what its crew should hear. */
  review(): string[] {
    if (this.#outcome === 'sound' && this.#strikes > 0) this.restart();
    if (this.#outcome === 'failed') this.computer.db.strikes = ++this.#strikes;
    if (this.#outcome === 'failed' && this.isHalted) {
      this.#lines.push(`Halted, after failing ${MAX_STRIKES} times running. See "help program".`);
    }
    return this.#lines.map((line) => `Computer: ${line}`);
  }

  #call(callback: string, args: readonly Value[], options: RunOptions): RunResult | undefined {
    const result = this.#environment.call(callback, args, this.aboard, options);
    this.#hasChanged ||= result?.changed === true;
    for (const text of result?.output ?? []) this.#say(text, MAX_LINES);
    if (result?.ok === false) {
      this.#say(`${callback} failed. ${result.error.name}: ${result.error.message}`, MAX_LINES + 1);
    }
    return result;
  }

  // Line by line, so that each gets the prefix, and a program cannot pass for the game or a player.
  #say(text: string, most: number): void {
    for (const line of text.split('\n', most)) {
      if (this.#lines.length < most) this.#lines.push(line.slice(0, MAX_LINE_LENGTH));
    }
  }
}
