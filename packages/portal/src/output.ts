import type { WireText } from '#protocol';
import { StyledText } from '#text';

/** How one kind of client is shown text. Those with the same `kind` give the same bytes. */
export interface Renderer {
  readonly kind: string;
  render(text: StyledText): Buffer;
}

/** One message on its way to any number of clients. It is rendered once for each kind of client. */
export class Output {
  readonly text: StyledText;
  readonly #renderings = new Map<string, Buffer>();

  constructor(text: WireText) {
    this.text = typeof text === 'string' ? StyledText.fromMarkup(text) : StyledText.fromRuns(text);
  }

  as(renderer: Renderer): Buffer {
    const { kind } = renderer;
    let bytes = this.#renderings.get(kind);
    if (!bytes) this.#renderings.set(kind, (bytes = renderer.render(this.text)));
    return bytes;
  }
}

/** Words in the portal's own voice. */
export function notice(text: string): Output {
  return new Output([{ text, fg: 11 }]);
}

/** All of it is dropped: half a command could do the wrong thing. */
export function tooLong(what: 'line' | 'message', maxBytes: number): Output {
  return notice(`That ${what} was over ${maxBytes} bytes, and was ignored.`);
}
