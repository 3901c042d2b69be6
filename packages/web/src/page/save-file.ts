import { html } from './dom.js';

export function saveFile(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  html('a', { href, download: name }).click();
  // The download reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
