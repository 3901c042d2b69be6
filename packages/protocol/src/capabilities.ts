import type { ColorDepth } from '#text';

/** What a player's client can show. Game code asks this, and never which protocol is in use. */
export interface Capabilities {
  /** Of its window, in characters. 78 if it does not say. */
  readonly width: number;
  /** Of its window, in lines. 24 if it does not say. */
  readonly height: number;
  /** The colours that it has. Output is reduced to fit. */
  readonly color: ColorDepth;
  /** Whether its text is read aloud, so that tables and maps should be plain lists. */
  readonly screenReader: boolean;
  /** Whether it takes out-of-band messages. */
  readonly oob: boolean;
  /** Whether a link in its text can be clicked. */
  readonly links: boolean;
  /** Whether what passes between it and the game is encrypted. */
  readonly secure: boolean;
  /** What the client calls itself, if anything. It is for people to read: anyone can claim any name. */
  readonly client: string;
}

/** What is assumed of a client that has said nothing about itself. */
export const DEFAULT_CAPABILITIES: Capabilities = {
  width: 78,
  height: 24,
  color: 'xterm256',
  screenReader: false,
  oob: false,
  links: false,
  secure: false,
  client: '',
};
