// Agreeing on options by the Q method of RFC 1143. Each side remembers what it has asked for, so it
// can tell an answer from a request, and never answers an answer. That is why two ends cannot loop.
import type { Verb } from './codes.js';

type State = 'no' | 'yes' | 'want-no' | 'want-yes';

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
  /** Those on which this end changed its mind while it waited for an answer. */
  readonly #reversed = new Set<number>();

  constructor(private readonly options: SideOptions) {}

  has(option: number): boolean {
    return this.#states.get(option) === 'yes';
  }

  /** Asks for an option to be on, or off. */
  want(option: number, isWanted: boolean): void {
    const state = this.#states.get(option) ?? 'no';
    const [settled, waiting] = isWanted ? ['yes', 'want-yes'] : ['no', 'want-no'];
    if (state === settled || state === waiting) this.#reversed.delete(option);
    else if (state === 'no' || state === 'yes') this.#ask(option, isWanted);
    else this.#reversed.add(option);
  }

  /** The other end has said yes or no, as a request or as an answer. */
  heard(option: number, isYes: boolean): void {
    const state = this.#states.get(option) ?? 'no';
    const isReversed = this.#reversed.delete(option);
    if (state === 'no' || state === 'yes') {
      if (isYes === (state === 'yes')) return;
      const isOn = isYes && this.options.accepts(option);
      this.#say(option, isOn);
      this.#become(option, isOn ? 'yes' : 'no');
    } else if (state === 'want-yes') {
      if (isYes && isReversed) this.#ask(option, false);
      else this.#become(option, isYes ? 'yes' : 'no');
    } else if (!isYes && isReversed) this.#ask(option, true);
    else this.#become(option, isYes && isReversed ? 'yes' : 'no');
  }

  #ask(option: number, isWanted: boolean): void {
    this.#say(option, isWanted);
    this.#become(option, isWanted ? 'want-yes' : 'want-no');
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
