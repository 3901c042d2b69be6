// Agreeing on options by the Q method of RFC 1143. Each side remembers what it has asked for, so it
// can tell an answer from a request, and never answers an answer. That is why two ends cannot loop.
import type { Verb } from './codes.js';

// The portal never takes an option back, so it needs none of the method's other states.
type State = 'no' | 'yes' | 'asked';

export interface SideOptions {
  /** What this end says for yes and no: WILL and WONT for its own options, DO and DONT for the other's. */
  readonly verbs: readonly [yes: Verb, no: Verb];
  send(verb: Verb, option: number): void;
  /** Whether to agree when the other end asks for an option. */
  accepts(option: number): boolean;
  changed(option: number, isOn: boolean): void;
}

/** The options of one end of a connection. */
export class Side {
  readonly #states = new Map<number, State>();

  constructor(private readonly options: SideOptions) {}

  has(option: number): boolean {
    return this.#states.get(option) === 'yes';
  }

  /** Asks for an option to be on. */
  ask(option: number): void {
    if (this.#states.has(option)) return;
    this.#say(option, true);
    this.#become(option, 'asked');
  }

  /** The other end has said yes or no, as a request or as an answer. */
  heard(option: number, isYes: boolean): void {
    const state = this.#states.get(option) ?? 'no';
    if (state === 'asked') return this.#become(option, isYes ? 'yes' : 'no');
    if (isYes === (state === 'yes')) return;
    const isOn = isYes && this.options.accepts(option);
    this.#say(option, isOn);
    this.#become(option, isOn ? 'yes' : 'no');
  }

  #say(option: number, isYes: boolean): void {
    this.options.send(this.options.verbs[isYes ? 0 : 1], option);
  }

  #become(option: number, state: State): void {
    const wasOn = this.has(option);
    if (state === 'no') this.#states.delete(option);
    else this.#states.set(option, state);
    if (wasOn !== this.has(option)) this.options.changed(option, !wasOn);
  }
}
