import { describeInBrowser, openTab, PHONE, type Tab } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import type { RealGame } from '../support/game.js';
import { startWebGame } from '../support/web-game.js';

const themeOf = (tab: Tab) => tab.page.locator('html').getAttribute('data-theme');

async function expectAccessible(tab: Tab): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await tab.page.emulateMedia({ colorScheme });
    await eventually(async () => expect(await themeOf(tab)).toBe(colorScheme));
    expect(await tab.accessibilityFaults()).toEqual([]);
  }
}

describeInBrowser('the pages', () => {
  let game: RealGame;
  beforeAll(async () => {
    game = await startWebGame({
      name: 'Wapping',
      description: 'Mud & <b>more</b>.',
      accounts: { signUp: false },
    });
  });

  test('the front page tells of the game', async () => {
    await game.login();
    const tab = await openTab(game.ports.web, '/');
    await tab.sees('Wapping', 'h1');
    await tab.sees('Mud & <b>more</b>.', '#description');
    await tab.sees(`telnet 127.0.0.1 ${game.ports.telnet}`, '#ways');
    await tab.sees('admin', '#players');
    await tab.sees('look', '#topics');
    await expectAccessible(tab);

    await tab.page.getByRole('link', { name: 'Lore' }).click();
    await tab.page.getByText('Old tales').waitFor();
  });

  test('the help can be filtered and read', async () => {
    const tab = await openTab(game.ports.web, '/help?topic=nonesuch');
    await tab.sees('no public help', '#lead');
    await tab.page.getByRole('searchbox').fill('put down');
    expect(await tab.text('#topics')).not.toContain('whisper');
    await tab.page.getByRole('link', { name: 'drop' }).click();
    await tab.page.locator('#text', { hasText: 'Put down' }).waitFor();
    await expectAccessible(tab);
  });

  test('the play page is accessible, and offers only the ways in that are open', async () => {
    const tab = await openTab(game.ports.web, '/play');
    await tab.sees('Wapping', 'h1');
    await tab.page.locator('#login').waitFor();
    expect(await tab.text('#login')).not.toMatch(/account|guest/);
    await expectAccessible(tab);

    await tab.logIn('admin');
    await tab.ask('swatches', 'inverse');
    await tab.button('Search the output').click();
    await expectAccessible(tab);
  });

  test('a chosen theme is remembered', async () => {
    const tab = await openTab(game.ports.web, '/', { colorScheme: 'light' });
    await tab.button('Dark theme').click();
    await tab.page.goto('/help');
    expect(await themeOf(tab)).toBe('dark');
  });

  test('on a phone the panes are in a drawer, and nothing spills off the screen', async () => {
    const tab = await openTab(game.ports.web, '/play', { ...PHONE, reducedMotion: 'reduce' });
    await tab.logIn('admin');
    expect(await tab.page.locator('#side').isVisible()).toBe(false);
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await tab.button('Map and surroundings').tap();
    await expectAccessible(tab);
    await tab.button('Go to The Loft').tap();
    await tab.sees('Dry sails.');
    await tab.page.locator('#side').waitFor({ state: 'hidden' });
  });
});
