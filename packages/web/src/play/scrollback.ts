import { byId } from '../page/dom.js';
import { saveFile } from '../page/save-file.js';

/** In lines. Twice as many are kept while the player is reading back. */
const KEPT = 5000;
const NEAR_PX = 8;

/** The output. It follows the newest line, unless the player has scrolled away from it. */
export class Scrollback {
  readonly view = byId('output');
  readonly entries = byId('entries');
  readonly #newOutput = byId('new-output');
  readonly #lengths = new WeakMap<Element, number>();
  #lines = 0;
  #isFollowing = true;
  #lastTop = 0;

  constructor() {
    this.view.addEventListener('scroll', () => this.#notePosition());
    this.#newOutput.addEventListener('click', () => this.follow());
    new ResizeObserver(() => this.#isFollowing && this.follow()).observe(this.view);
  }

  add(entries: readonly HTMLElement[]): void {
    if (entries.length === 0) return;
    // A scroll event comes a frame late, which is too late if output is pouring in.
    this.#notePosition();
    for (const entry of entries) {
      const text = entry.textContent;
      const lines = text.split('\n').length + Math.floor(text.length / 200);
      this.#lengths.set(entry, lines);
      this.#lines += lines;
      this.entries.append(entry);
    }
    if (this.#isFollowing) return this.follow();
    this.#newOutput.hidden = false;
    if (this.#lines <= KEPT * 2) return;
    const { scrollTop, scrollHeight } = this.view;
    this.#trim(KEPT * 2);
    this.view.scrollTop = scrollTop - (scrollHeight - this.view.scrollHeight);
    this.#lastTop = this.view.scrollTop;
  }

  follow(): void {
    this.#trim(KEPT);
    this.view.scrollTop = this.view.scrollHeight;
    this.#lastTop = this.view.scrollTop;
    this.#isFollowing = true;
    this.#newOutput.hidden = true;
  }

  page(direction: 1 | -1): void {
    this.view.scrollBy({ top: direction * this.view.clientHeight * 0.85 });
  }

  save(): void {
    const text = [...this.entries.children].map((entry) => `${entry.textContent}\n`);
    saveFile(`log-${new Date().toISOString().slice(0, 10)}.txt`, text.join(''));
  }

  #notePosition(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.view;
    if (scrollHeight - scrollTop - clientHeight <= NEAR_PX) {
      this.#isFollowing = true;
      this.#newOutput.hidden = true;
    } else if (scrollTop < this.#lastTop) this.#isFollowing = false;
    this.#lastTop = scrollTop;
  }

  #trim(most: number): void {
    while (this.#lines > most) {
      const oldest = this.entries.firstElementChild;
      if (!oldest?.nextElementSibling) return;
      this.#lines -= this.#lengths.get(oldest) ?? 0;
      oldest.remove();
    }
  }
}
