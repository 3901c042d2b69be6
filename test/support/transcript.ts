import { stripVTControlCharacters } from 'node:util';
import { PATIENCE_MS } from './eventually.js';

/** Text that arrives from a socket or a process, and can be waited for. */
export class Transcript {
  /** All that has arrived since the last `clear`, colour included. */
  raw = '';
  hasEnded = false;
  readonly #waiters = new Set<() => void>();

  get text(): string {
    return stripVTControlCharacters(this.raw).replaceAll('\r', '');
  }

  clear(): void {
    this.raw = '';
  }

  /** Gives the text once `wanted` is in it. Throws, showing the text, if it never is. */
  async sees(wanted: string | RegExp): Promise<string> {
    const isThere = () =>
      typeof wanted === 'string' ? this.text.includes(wanted) : wanted.test(this.text);
    await this.#wait(() => isThere() || this.hasEnded);
    if (!isThere()) throw new Error(`Never saw ${wanted}, only:\n${this.text.slice(-2_000)}`);
    return this.text;
  }

  /** Gives the text once no more can come. */
  async ends(): Promise<string> {
    await this.#wait(() => this.hasEnded);
    if (!this.hasEnded) throw new Error(`It never ended, after:\n${this.text.slice(-2_000)}`);
    return this.text;
  }

  protected add(text: string): void {
    this.raw += text;
    for (const check of this.#waiters) check();
  }

  protected end(): void {
    this.hasEnded = true;
    this.add('');
  }

  #wait(isDone: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const finish = () => {
        clearTimeout(timer);
        this.#waiters.delete(check);
        resolve();
      };
      const check = () => isDone() && finish();
      const timer = setTimeout(finish, PATIENCE_MS);
      this.#waiters.add(check);
      check();
    });
  }
}
