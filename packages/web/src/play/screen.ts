import type { Run } from '#text';
import { byId, html } from '../page/dom.js';
import { drawRuns, plainText } from '../text/draw-runs.js';
import { shapeOf } from '../text/shape.js';
import { announce } from './announce.js';
import { Scrollback } from './scrollback.js';
import type { Size } from './session.js';

/** What the player reads: the game's text, their own lines, and the prompt. */
export class Screen {
  readonly scrollback = new Scrollback();
  readonly #prompt = byId('prompt');

  constructor(private readonly onCommand: (command: string) => void) {}

  draw(runs: readonly Run[]): DocumentFragment {
    return drawRuns(runs, (command) => () => this.onCommand(command));
  }

  print(messages: readonly (readonly Run[])[], isQuiet: boolean): void {
    this.scrollback.add(
      messages.map((runs) => html('div', { class: shapeOf(plainText(runs)) }, this.draw(runs))),
    );
    if (!isQuiet && messages.length > 0) announce(messages.map(plainText).join('\n'));
  }

  echo(lines: readonly string[]): void {
    this.scrollback.add(lines.map((line) => html('div', { class: 'echo' }, `> ${line}`)));
    this.scrollback.follow();
  }

  /** A word from the client itself. */
  note(text: string): void {
    this.scrollback.add([html('div', { class: 'note' }, text)]);
    announce(text);
  }

  prompt(runs: readonly Run[], isQuiet: boolean): void {
    const text = plainText(runs);
    if (!isQuiet && text && text !== this.#prompt.textContent) announce(text);
    this.#prompt.replaceChildren(this.draw(runs));
  }

  /** In characters. */
  size(): Size {
    const { view, entries } = this.scrollback;
    const cell = byId('ruler').getBoundingClientRect();
    return {
      width: Math.max(20, Math.floor(entries.clientWidth / (cell.width / 100))),
      height: Math.max(10, Math.floor(view.clientHeight / cell.height) - 2),
    };
  }
}
