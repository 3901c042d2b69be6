// To hide a password, the portal offers to do the echoing (RFC 857), and then echoes nothing.
//
// This is kept out of the Q method, which would wait for the answer to one WONT ECHO before the next
// WILL. TinTin++ never sends that answer, so every password but its first would show. It still cannot
// loop: all that is ever said in reply is a refusal, and a refusal is never answered.
import { DO, IAC, OPTION, WILL, WONT } from './codes.js';

export class Echo {
  #isOffered = false;
  #isAgreed = false;
  /** How many offers a DO could still be the answer to. */
  #unanswered = 0;

  constructor(private readonly send: (bytes: Buffer) => void) {}

  /** Whether the client has stopped showing what is typed. */
  get isHidden(): boolean {
    return this.#isOffered && this.#isAgreed;
  }

  hide(isHidden: boolean): void {
    this.#isOffered = isHidden;
    if (isHidden) this.#unanswered++;
    this.send(Buffer.of(IAC, isHidden ? WILL : WONT, OPTION.echo));
  }

  /** The client has said DO or DONT. */
  heard(verb: number): void {
    this.#isAgreed = verb === DO;
    if (verb !== DO) return;
    if (this.#unanswered > 0) this.#unanswered--;
    else if (!this.#isOffered) this.hide(false);
  }
}
