import type { ColorDepth } from '#text';

/** What a player's client can show. Game code asks this, and never which protocol is in use. */
export interface Capabilities {
  readonly width: number;
  readonly height: number;
  readonly color: ColorDepth;
  readonly screenReader: boolean;
}

/** What is assumed of a client that has said nothing about itself. */
export const DEFAULT_CAPABILITIES: Capabilities = {
  width: 78,
  height: 24,
  color: 'xterm256',
  screenReader: false,
};
