import { byId } from '../page/dom.js';
import { Completion } from './completion.js';
import { History } from './history.js';
import type { Packages } from './packages.js';
import type { Screen } from './screen.js';
import { masked } from './secrets.js';
import type { Session } from './session.js';

/** Where the player types. */
export class CommandLine {
  readonly #box = byId<HTMLTextAreaElement>('command');
  // Only an input can be masked, and only a textarea can hold several lines.
  readonly #secretBox = byId<HTMLInputElement>('secret');
  readonly #problem = byId('command-problem');
  readonly #history = new History();
  readonly #completion: Completion;
  #loggedIn = false;

  constructor(
    private readonly session: Session,
    private readonly screen: Screen,
    packages: Packages,
  ) {
    this.#completion = new Completion(this.#box, (line) =>
      session.send('Input.Complete', { line }),
    );
    packages.on('Input.Completions', (answer) => this.#completion.finish(answer));
    byId('command-form').addEventListener('submit', (event) => {
      event.preventDefault();
      this.#submit();
    });
    this.#box.addEventListener('input', () => this.#edited());
    this.#box.addEventListener('keydown', (event) => {
      if (!event.isComposing && this.#press(event)) event.preventDefault();
    });
  }

  get #active(): HTMLTextAreaElement | HTMLInputElement {
    return this.#box.hidden ? this.#secretBox : this.#box;
  }

  focus(): void {
    this.#active.focus();
  }

  setStatus(loggedIn: boolean, secret: boolean): void {
    this.#loggedIn = loggedIn;
    const hadFocus = document.activeElement === this.#active;
    this.#box.hidden = secret;
    this.#secretBox.hidden = !secret;
    if (!secret) this.#secretBox.value = '';
    if (hadFocus) this.focus();
  }

  /** Sends every line of `text` or, if one cannot be sent, none. Gives those that are no secret. */
  type(text: string, isSecret = false): string[] | undefined {
    const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
    this.#problem.textContent = this.#problemWith(lines);
    if (this.#problem.textContent) return undefined;

    const masks = lines.map((line) => (isSecret ? '' : masked(line, this.#loggedIn)));
    this.screen.echo(lines.map((line, at) => masks[at] ?? line).filter(Boolean));
    lines.forEach((line, at) => this.session.type(line, masks[at] !== undefined));
    return lines.filter((_, at) => masks[at] === undefined);
  }

  #problemWith(lines: string[]): string {
    if (this.session.isOver) return 'You are not connected, so that was not sent.';
    const long = lines.findIndex((line) => !this.session.fits(line));
    if (long < 0) return '';
    const which = lines.length > 1 ? `Line ${long + 1}` : 'That line';
    return `${which} is too long, so nothing was sent. The limit is ${this.session.lineBytes} bytes.`;
  }

  #submit(): void {
    const box = this.#active;
    const sent = this.type(box.value, box === this.#secretBox);
    box.focus();
    if (!sent) return;
    this.#history.add(sent);
    this.#completion.clear();
    box.value = '';
    this.#edited();
  }

  /** True if the key was used. */
  #press({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    if (shiftKey || ctrlKey || altKey || metaKey) return false;
    const { value, selectionStart, selectionEnd } = this.#box;
    switch (key) {
      case 'Enter':
        this.#submit();
        return true;
      case 'ArrowUp':
        return !value.slice(0, selectionStart).includes('\n') && this.#recall(-1);
      case 'ArrowDown':
        return !value.slice(selectionEnd).includes('\n') && this.#recall(1);
      case 'PageUp':
      case 'PageDown':
        this.screen.scrollback.page(key === 'PageUp' ? -1 : 1);
        return true;
      case 'Escape':
        this.#completion.clear();
        this.screen.scrollback.follow();
        return false;
      case 'Tab':
        return this.#canComplete(value) && this.#completion.start();
      default:
        return false;
    }
  }

  #canComplete(line: string): boolean {
    const { session } = this;
    const fits = session.fits(`Input.Complete${JSON.stringify({ line })}`);
    return session.isConnected && fits && !masked(line, this.#loggedIn);
  }

  #recall(by: 1 | -1): boolean {
    const line = this.#history.step(by, this.#box.value);
    if (line === undefined) return false;
    this.#box.value = line;
    this.#completion.clear();
    this.#edited();
    return true;
  }

  #edited(): void {
    this.#problem.textContent = '';
    const { style, value } = this.#box;
    style.height = '';
    if (value) style.height = `${this.#box.scrollHeight}px`;
  }
}
