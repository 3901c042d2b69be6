import type { Pane, PaneClient } from '../index.js';
import { byId, html } from '../page/dom.js';

/** Holds the panes. The built-in ones have the same client as a plugin's, and nothing more. */
export class SidePane {
  readonly #loaded = new Set<string>();
  #firstBelow: Element | null = null;

  constructor(private readonly client: PaneClient) {}

  /** Plugins' panes go between the two lots: a radar that is showing matters more than the map. */
  addBuiltIns(above: readonly Pane[], below: readonly Pane[]): void {
    for (const pane of [...above, ...below]) void this.#mount(pane.title, Promise.resolve(pane));
    this.#firstBelow = byId('panes').children.item(above.length);
  }

  load(address: string): void {
    if (this.#loaded.has(address)) return;
    this.#loaded.add(address);
    const loading = import(address) as Promise<{ default: Pane }>;
    void this.#mount(
      address,
      loading.then((module) => module.default),
    );
  }

  async #mount(source: string, loading: Promise<Pane>): Promise<void> {
    // Its place is taken now, so that the order does not depend on which loads first.
    const section = byId('panes').insertBefore(
      html('section', { class: 'pane' }),
      this.#firstBelow,
    );
    try {
      const pane = await loading;
      const element = html('div');
      section.append(html('h2', {}, pane.title), element);
      await pane.mount(element, this.client);
    } catch (error) {
      section.remove();
      console.error(`The pane ${source} failed, and is left out.`, error);
    }
  }
}
