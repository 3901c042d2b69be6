import type { GamePackages } from '#protocol';
import { button, byId } from '../page/dom.js';
import { announce } from './announce.js';

const MOST_SHOWN = 24;

/** Completes the command line, and lists the choices when there are several. */
export class Completion {
  readonly #list = byId('completions');
  #asked: string | undefined;

  constructor(
    private readonly box: HTMLTextAreaElement,
    private readonly request: (line: string) => void,
  ) {
    box.addEventListener('input', () => this.clear());
  }

  /** False if there is nothing more to try, so that Tab can move the focus and is never a trap. */
  start(): boolean {
    const line = this.box.value;
    if (line.trim() === '' || line.includes('\n') || line === this.#asked) return false;
    this.#asked = line;
    this.request(line);
    return true;
  }

  finish({ line, completions }: GamePackages['Input.Completions']): void {
    if (line !== this.#asked || line !== this.box.value) return;
    const [first] = completions;
    if (first === undefined) return announce('No completions.');
    if (completions.length === 1) {
      this.#choose(first);
      return announce(first);
    }
    const shared = completions.reduce(sharedStart);
    if (shared.length > line.length) this.box.value = this.#asked = shared;
    const shown = completions.slice(0, MOST_SHOWN);
    this.#list.replaceChildren(
      ...shown.map((each) => button(each, () => this.#choose(each), 'chip')),
    );
    announce(shown.join(', '));
  }

  clear(): void {
    this.#asked = undefined;
    this.#list.replaceChildren();
  }

  #choose(line: string): void {
    this.clear();
    this.box.value = this.#asked = `${line.trimEnd()} `;
    this.box.focus();
  }
}

function sharedStart(a: string, b: string): string {
  const letters = [...b];
  const end = [...a].findIndex((letter, at) => letter.toLowerCase() !== letters[at]?.toLowerCase());
  return end < 0 ? a : [...a].slice(0, end).join('');
}
