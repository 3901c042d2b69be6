// How the editor gets code into the game. It has no session of its own: it hands its lines to a play
// tab, over a channel that only this site's pages in this browser can hear.
import type { Run } from '#text';

export interface Delivery {
  readonly job: string;
  /** Every play tab hears a delivery, and only this one acts on it. */
  readonly tab: string;
  readonly character: string;
  readonly lines: readonly string[];
  /** A tab that the browser had frozen must not run the lines after the editor has given up. */
  readonly expires: number;
}

export type FromEditor =
  | { readonly type: 'who' }
  | ({ readonly type: 'run' } & Delivery)
  | { readonly type: 'stop'; readonly job: string };

export type FromPlay =
  /** `character` is null when the tab can run nothing. */
  | { readonly type: 'here'; readonly tab: string; readonly character: string | null }
  | { readonly type: 'typed'; readonly job: string; readonly line: string }
  | { readonly type: 'reply'; readonly job: string; readonly runs: readonly Run[] }
  | { readonly type: 'finished'; readonly job: string; readonly problem?: string };

/** Gives the function that posts to the other side. */
export function openEditorChannel<Heard, Said>(
  hear: (message: Heard) => void,
): (message: Said) => void {
  const channel = new BroadcastChannel('mudlark.editor');
  channel.onmessage = ({ data }: MessageEvent<Heard>) => hear(data);
  return (message) => channel.postMessage(message);
}

/** Not `crypto.randomUUID`, which a game served over plain HTTP does not have. */
export function uniqueId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
