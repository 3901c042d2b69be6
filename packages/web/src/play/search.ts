import { byId } from '../page/dom.js';
import type { Scrollback } from './scrollback.js';

const MOST_MATCHES = 1000;

/** Finds text in the output, newest first. Matches are highlights, so the output is not changed. */
export class Search {
  readonly #bar = byId('search');
  readonly #toggle = byId('search-toggle');
  readonly #box = byId<HTMLInputElement>('search-box');
  #matches: Range[] = [];
  #current: Range | undefined;

  constructor(
    private readonly scrollback: Scrollback,
    private readonly onClose: () => void,
  ) {
    this.#toggle.addEventListener('click', () => this.#show(Boolean(this.#bar.hidden)));
    byId('search-older').addEventListener('click', () => this.#step(1));
    byId('search-newer').addEventListener('click', () => this.#step(-1));
    byId('search-close').addEventListener('click', () => this.#show(false));
    this.#box.addEventListener('input', () => this.#step(0));
    this.#bar.addEventListener('keydown', ({ key, shiftKey, target }) => {
      if (key === 'Escape') this.#show(false);
      if (key === 'Enter' && target === this.#box) this.#step(shiftKey ? -1 : 1);
    });
    addEventListener('keydown', (event) => {
      // Pressed again, it opens the browser's own.
      if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.target === this.#box)
        return;
      event.preventDefault();
      this.#show(true);
    });
  }

  #show(isOpen: boolean): void {
    this.#bar.hidden = !isOpen;
    this.#toggle.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) return this.#box.focus();
    this.#box.value = '';
    this.#step(0);
    this.onClose();
  }

  /** Searches afresh each time, since output comes and goes. 0 goes to the newest match. */
  #step(by: number): void {
    const matches = (this.#matches = find(this.#box.value, this.scrollback.entries));
    const before = this.#current;
    const from = matches.findIndex(
      (match) => before?.compareBoundaryPoints(Range.START_TO_START, match) === 0,
    );
    const index = by === 0 || from < 0 ? 0 : (from + by + matches.length) % matches.length;
    this.#current = matches[index];

    const total = `${matches.length}${matches.length >= MOST_MATCHES ? '+' : ''}`;
    const count = this.#current ? `${index + 1} of ${total}` : 'No match';
    byId('search-count').textContent = this.#box.value && count;
    this.#reveal();
  }

  #reveal(): void {
    const current = this.#current;
    if ('highlights' in CSS) {
      CSS.highlights.set('match', new Highlight(...this.#matches));
      CSS.highlights.set('current-match', current ? new Highlight(current) : new Highlight());
    }
    if (!current) return;
    const { view } = this.scrollback;
    const offset = current.getBoundingClientRect().top - view.getBoundingClientRect().top;
    view.scrollTop += offset - view.clientHeight / 2;
  }
}

function find(query: string, entries: HTMLElement): Range[] {
  const found: Range[] = [];
  if (!query) return found;
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
  for (const entry of [...entries.children].reverse()) {
    for (const match of [...entry.textContent.matchAll(pattern)].reverse()) {
      const range = new Range();
      range.setStart(...locate(entry, match.index));
      range.setEnd(...locate(entry, match.index + match[0].length));
      if (found.push(range) === MOST_MATCHES) return found;
    }
  }
  return found;
}

// A match may start in one colour and end in another.
function locate(entry: Element, offset: number): [Node, number] {
  const walker = document.createTreeWalker(entry, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const { length } = node as Text;
    if (offset <= length) return [node, offset];
    offset -= length;
  }
  return [entry, 0];
}
