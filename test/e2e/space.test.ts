import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describeInBrowser, openTab } from '../support/browser.js';
import { CHECKOUT, newGame } from '../support/game.js';

const AUTOPILOT = path.join(CHECKOUT, 'templates/showcase/plugins/space/autopilot.lisp');

/** A ship in the start room, a station 200 km off, and ten seconds of flight in each real one. */
async function startSpaceGame() {
  const game = await newGame();
  const options = { interval: 0.1, programs: { autopilot: readFileSync(AUTOPILOT, 'utf8') } };
  game.write(
    'plugins/space.ts',
    `import { frontierspace } from 'mudlark/frontierspace';
    export * from 'mudlark/frontierspace';
    export default frontierspace(${JSON.stringify(options)});`,
  );
  await game.start();
  const admin = await game.login();
  await admin.ask('ship create Tern --class planet --here', 'Created');
  await admin.ask('ship create Halfway --class station --at 160 120 5', 'Created');
  await admin.ask('ship create Petrel --class courier', 'landed on Tern');
  return { game, admin };
}

test('the autopilot launches, flies to the station and docks, across a reload', async () => {
  const { game } = await startSpaceGame();
  const ann = await game.join('Ann');
  await ann.ask('board Petrel', 'Petrel Bridge');
  await ann.ask('man console', 'You take the controls');
  await ann.ask('program load autopilot', 'Loaded');
  await ann.ask('alisp (fly-to "Halfway")', 'lifts off from Tern');
  const before = game.pid('server');

  await game.reload();

  expect(game.pid('server')).not.toBe(before);
  await ann.ask('alisp (space:docked)', '#f');
  await ann.sees('We have arrived.');
  await ann.ask('alisp (space:docked)', '("Halfway" . 1)');
  await ann.ask('disembark', 'Halfway Concourse');
});

describeInBrowser('in a browser', () => {
  test('the radar shows while the console is manned, and keeps up by itself', async () => {
    const { game, admin } = await startSpaceGame();
    const tab = await openTab(game.ports.web, '/play');
    const radar = tab.page.getByRole('img', { name: /^Radar/ });
    await tab.signUp('Ann');
    await tab.ask('board', 'Petrel Bridge');
    expect(await radar.isVisible()).toBe(false);

    await tab.ask('man console', 'You take the controls');
    await radar.waitFor();
    await admin.ask('ship create Skua --at -30 20 0', 'Created');
    await tab.page.getByText('36.1 km').waitFor();
    await tab.page.getByText('Skua', { exact: true }).click();
    await tab.sees('turning to 304 mark 0');
    await tab.ask('scan', 'The rim is'); await tab.page.screenshot({ path: '/tmp/space-play/radar.png' }); // SHOT
    expect(await tab.accessibilityFaults()).toEqual([]);

    await tab.type('unman');
    await radar.waitFor({ state: 'hidden' });
  });
});
