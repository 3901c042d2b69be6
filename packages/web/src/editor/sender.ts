// The editor's side of page/editor-channel.ts: finds play tabs, and shows what became of the code.
import { byId, html } from '../page/dom.js';
import {
  type FromEditor,
  type FromPlay,
  openEditorChannel,
  uniqueId,
} from '../page/editor-channel.js';
import { count } from '../text/count.js';
import { drawRuns } from '../text/draw-runs.js';

const ANSWER_MS = 4000;
const MOST_REPLIES = 1000;

interface Job {
  readonly id: string;
  readonly tab: string;
  readonly character: string;
  readonly total: number;
  typed: number;
  isOver: boolean;
}

export class Sender {
  readonly #post = openEditorChannel<FromPlay, FromEditor>((message) => this.#hear(message));
  /** From a play tab's id to its character. */
  readonly #tabs = new Map<string, string>();
  readonly #choice = byId<HTMLSelectElement>('player');
  readonly #replies = byId('replies');
  #job: Job | undefined;

  /** `lines` gives the commands as they are at that moment. */
  constructor(private readonly lines: () => readonly string[]) {
    byId('send').addEventListener('click', (event) => {
      // The second half of a double click would run everything again.
      if (event.detail < 2) this.#send();
    });
    byId('stop').addEventListener('click', () => this.#stop());
    this.#post({ type: 'who' });
  }

  #send(): void {
    const tab = this.#choice.value;
    const character = this.#tabs.get(tab);
    if (character === undefined || this.#job?.isOver === false) return;
    const lines = this.lines();
    if (lines.length === 0) return say('There is no minified code to send.');
    const job = { id: uniqueId(), tab, character, total: lines.length, typed: 0, isOver: false };
    this.#job = job;
    this.#replies.replaceChildren();
    byId('stop').hidden = false;
    say(`Sending as ${character}…`);
    const expires = Date.now() + ANSWER_MS;
    this.#post({ type: 'run', job: job.id, tab, character, lines, expires });
    setTimeout(() => {
      if (job.typed > 0 || job.isOver) return;
      this.#finish(job, 'The play tab did not answer. Look at it, then try again.');
      this.#meet(tab, null);
      this.#post({ type: 'who' });
    }, ANSWER_MS + 1000);
  }

  #stop(): void {
    if (!this.#job) return;
    this.#post({ type: 'stop', job: this.#job.id });
    // Not waited for, in case the play tab has crashed.
    this.#finish(this.#job, 'You stopped it.');
  }

  #hear(message: FromPlay): void {
    if (message.type === 'here') return this.#meet(message.tab, message.character);
    const job = this.#job;
    if (!job || message.job !== job.id) return;
    if (message.type === 'typed') {
      job.typed++;
      this.#show(html('div', { class: 'echo' }, `> ${message.line}`));
    }
    if (message.type === 'reply')
      this.#show(
        html(
          'div',
          {},
          drawRuns(message.runs, () => undefined),
        ),
      );
    if (message.type === 'finished') this.#finish(job, message.problem);
  }

  #meet(tab: string, character: string | null): void {
    if (character === (this.#tabs.get(tab) ?? null)) return;
    if (character === null) this.#tabs.delete(tab);
    else this.#tabs.set(tab, character);
    const chosen = this.#choice.value;
    this.#choice.replaceChildren(
      ...[...this.#tabs].map(([id, name]) => new Option(name, id, false, id === chosen)),
    );
    byId('can-send').hidden = this.#tabs.size === 0;
    byId('cannot-send').hidden = this.#tabs.size > 0;
  }

  #show(entry: HTMLElement): void {
    this.#replies.hidden = false;
    this.#replies.append(entry);
    if (this.#replies.childElementCount > MOST_REPLIES) this.#replies.firstElementChild?.remove();
    this.#replies.scrollTop = this.#replies.scrollHeight;
  }

  #finish(job: Job, problem: string | undefined): void {
    job.isOver = true;
    byId('stop').hidden = true;
    const all = `${count(job.total, 'command')} as ${job.character}.`;
    say(problem ? `Sent ${job.typed} of ${all} ${problem}` : `Sent ${all}`);
  }
}

function say(text: string): void {
  byId('sent').textContent = text;
}
