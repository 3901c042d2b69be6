import { byId, html } from '../page/dom.js';

const KEPT = 50;

/**
 * Reads text out on a screen reader. The output is not itself a live region, because then the
 * player's own lines would be read back to them, and so would the replay after a refresh.
 */
export function announce(text: string): void {
  const region = byId('announcer');
  region.append(html('p', {}, text));
  while (region.childElementCount > KEPT) region.firstElementChild?.remove();
}
