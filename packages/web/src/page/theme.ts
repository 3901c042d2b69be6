// Loaded in the head and not deferred, so that a page is never painted in the wrong theme first.
import { Stored } from './stored.js';

type Theme = 'light' | 'dark';

const chosen = new Stored<Theme>('theme', 'localStorage');
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');
const root = document.documentElement;

function show(theme: Theme = chosen.get() ?? systemTheme()): void {
  root.dataset.theme = theme;
  document.getElementById('theme')?.setAttribute('aria-pressed', String(theme === 'dark'));
}

function toggle(): void {
  const theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
  // Choosing what the system has is the way back to following it.
  chosen.set(theme === systemTheme() ? undefined : theme);
  show(theme);
}

show();
systemIsDark.addEventListener('change', () => show());
addEventListener('storage', () => show());
addEventListener('DOMContentLoaded', () => {
  show();
  document.getElementById('theme')?.addEventListener('click', toggle);
});
