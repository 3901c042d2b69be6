// `mudlark/web`: the types for a pane that a plugin adds to the web client. There is no code here.
import type { GamePackages, Json } from '#protocol';
import type { Run } from '#text';

/**
 * A box beside the game's output. It is the default export of a plain JavaScript module, which the
 * plugin lists in `web.panes`.
 *
 * @example
 * ```js
 * export default {
 *   title: 'Whereabouts',
 *   mount(element, client) {
 *     element.hidden = true;
 *     client.on('Room.Info', (room) => {
 *       element.textContent = room.name;
 *       element.hidden = false;
 *     });
 *   },
 * };
 * ```
 */
export interface Pane {
  /** Shown above the pane. */
  readonly title: string;
  /**
   * Called once for each load of the page. While `element.hidden` is set, the title is hidden too.
   * If this throws, the pane is left out and the error goes to the browser's console.
   */
  mount(element: HTMLElement, client: PaneClient): void | Promise<void>;
}

/** A pane's way to the game, which `mount` is given. */
export interface PaneClient {
  /**
   * Calls `handler` with each out-of-band message of this name, and at once with the latest if there
   * has been one. Gives a function that stops it.
   */
  on<Name extends keyof GamePackages>(
    name: Name,
    handler: (data: GamePackages[Name]) => void,
  ): () => void;
  /** The same, for a message of the game's own. Nothing checks that its data is a `Data`. */
  on<Data = Json>(name: string, handler: (data: Data) => void): () => void;
  /** Sends an out-of-band message. Throws a RangeError if it is longer than a line may be. */
  send(name: string, data: Json): void;
  /** Sends a command as if the player had typed it. */
  type(line: string): void;
  /** Draws styled runs as the output does, with colours that suit the theme and links that work. */
  draw(runs: readonly Run[]): DocumentFragment;
}
