import { type Run, type Style, StyledText } from '#core';
import type { Meter } from './meter.js';

// eslint-disable-next-line no-control-regex -- These are what it is there to remove.
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

/** Collects a result. All that softcode makes passes through here, and loses links and controls. */
export class Output {
  /** Set by `%x`, for the text that follows. */
  style: Style = {};
  readonly #meter: Meter;
  readonly #runs: Run[] = [];
  #length = 0;

  constructor(meter: Meter) {
    this.#meter = meter;
  }

  add(value: StyledText | string): void {
    for (const run of typeof value === 'string' ? [{ text: value }] : value.runs) {
      const added: Run = { ...this.style, ...run, text: run.text.replace(CONTROLS, '') };
      Reflect.deleteProperty(added, 'link');
      this.#meter.checkSize((this.#length += added.text.length));
      this.#meter.spend(added.text.length + 10);
      this.#runs.push(added);
    }
  }

  /** Gives what has been collected, and starts afresh. */
  take(): StyledText {
    this.#length = 0;
    return StyledText.fromRuns(this.#runs.splice(0));
  }
}
