import type { ColorDepth } from '#text';

/** What a player's client can show. Game code asks this, and never which protocol is in use. */
export interface Capabilities {
  readonly width: number;
  readonly height: number;
  readonly color: ColorDepth;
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
