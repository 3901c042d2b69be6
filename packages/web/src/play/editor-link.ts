// The play tab's side of page/editor-channel.ts: types what the editor hands over.
import type { WebUpdate } from '#protocol';
import {
  type Delivery,
  type FromEditor,
  type FromPlay,
  openEditorChannel,
  uniqueId,
} from '../page/editor-channel.js';
import type { Screen } from './screen.js';
import { masked } from './secrets.js';
import type { Session } from './session.js';

/** Queued softcode answers a little after the line that started it has run. */
const LATE_REPLIES_MS = 2000;

export class EditorLink {
  // Made anew with each page, since a duplicated tab copies its storage.
  readonly #tab = uniqueId();
  readonly #post = openEditorChannel<FromEditor, FromPlay>((message) => this.#hear(message));
  #character: string | null = null;
  #wantsSecret = false;
  #running: { job: string; isStopped: boolean } | undefined;
  #listening: { job: string; until: number } | undefined;

  constructor(
    private readonly session: Session,
    private readonly screen: Screen,
  ) {
    addEventListener('pagehide', () => {
      if (this.#running) {
        this.#running.isStopped = true;
        this.#finish(this.#running.job, 'The play tab was closed.');
      }
      this.#post({ type: 'here', tab: this.#tab, character: null });
    });
  }

  setCharacter(name: string | null): void {
    this.#character = name;
    this.announce();
  }

  announce(): void {
    const character = this.session.isConnected ? this.#character : null;
    this.#post({ type: 'here', tab: this.#tab, character });
  }

  receive(update: WebUpdate): void {
    if (update.type === 'status') this.#wantsSecret = update.secret;
    if (update.type === 'text' && this.#listening && Date.now() < this.#listening.until)
      this.#post({ type: 'reply', job: this.#listening.job, runs: update.runs });
  }

  #hear(message: FromEditor): void {
    if (message.type === 'who') this.announce();
    if (message.type === 'stop' && this.#running?.job === message.job)
      this.#running.isStopped = true;
    if (message.type === 'run' && message.tab === this.#tab && Date.now() < message.expires)
      void this.#run(message);
  }

  async #run({ job, character, lines }: Delivery): Promise<void> {
    if (this.#running) return this.#finish(job, 'The play tab is still sending other code.');
    // Checked first, because half a program is worse than none.
    const tooLong = lines.findIndex((line) => !this.session.fits(line));
    if (tooLong >= 0) {
      const limit = `the game's limit of ${this.session.lineBytes} bytes`;
      return this.#finish(job, `Command ${tooLong + 1} is over ${limit}.`);
    }

    const running = (this.#running = { job, isStopped: false });
    const listening = (this.#listening = { job, until: Infinity });
    let problem: string | undefined;
    this.screen.note('Running code from the softcode editor.');
    // One at a time, so that it can be stopped and each reply follows its line.
    for (const line of lines) {
      problem = running.isStopped ? 'You stopped it.' : this.#obstacle(character);
      if (problem) break;
      this.#post({ type: 'typed', job, line: masked(line, true) ?? line });
      await this.session.ask(line);
    }
    // A line also counts as done when its session ends, so the last one may not have run.
    problem ??= this.#obstacle(character);
    listening.until = Date.now() + LATE_REPLIES_MS;
    this.#running = undefined;
    this.#finish(job, problem);
  }

  #obstacle(character: string): string | undefined {
    if (!this.session.isConnected) return 'The play tab has lost its connection.';
    if (this.#character !== character) return `The play tab is no longer playing ${character}.`;
    return this.#wantsSecret ? 'The game is asking for a password in the play tab.' : undefined;
  }

  #finish(job: string, problem: string | undefined): void {
    this.#post({ type: 'finished', job, problem });
  }
}
