// The play page: makes the parts, and passes what the portal sends to the right one.
import type { WebUpdate } from '#protocol';
import type { PaneClient } from '../index.js';
import { loadSite } from '../page/api.js';
import { byId } from '../page/dom.js';
import { gaugesPane } from '../panes/gauges.js';
import { herePane } from '../panes/here.js';
import { mapPane } from '../panes/map.js';
import { SidePane } from '../panes/side-pane.js';
import { CommandLine } from './command-line.js';
import { EditorLink } from './editor-link.js';
import { showLinkState } from './link-state.js';
import { LoginForm } from './login-form.js';
import { Packages } from './packages.js';
import { Screen } from './screen.js';
import { Search } from './search.js';
import { Session } from './session.js';
import { Drawer, hasOnScreenKeyboard, stayAboveKeyboard } from './small-screens.js';

const SITE_RETRY_MS = 3000;
const RESIZE_PAUSE_MS = 200;

const packages = new Packages();
const drawer = new Drawer();
const screen = new Screen(typeClicked);
const session: Session = new Session(
  {
    updates: receive,
    state(state, waitingLines) {
      showLinkState(state, waitingLines);
      if (state.kind === 'closed') forgetCharacter();
      if (session.isOver) login.show(false);
      editor.announce();
    },
    replaced(droppedLines) {
      forgetCharacter();
      const dropped = droppedLines > 0 ? ' What you typed meanwhile was not sent.' : '';
      screen.note(`Your last connection has ended, so this is a new one.${dropped}`);
      void loadExtras();
    },
  },
  () => screen.size(),
);
const commandLine = new CommandLine(session, screen, packages);
const login = new LoginForm(session);
const editor = new EditorLink(session, screen);
const client: PaneClient = Object.freeze({
  on: packages.on.bind(packages),
  send: session.send.bind(session),
  type: typeClicked,
  draw: screen.draw.bind(screen),
});
const side = new SidePane(client);
let loggedIn: boolean | undefined;

function receive(updates: readonly WebUpdate[], isReplay: boolean): void {
  screen.print(
    updates.flatMap((update) => (update.type === 'text' ? [update.runs] : [])),
    isReplay,
  );
  for (const update of updates) {
    if (update.type === 'prompt') screen.prompt(update.runs, isReplay);
    if (update.type === 'oob') packages.receive(update.name, update.data);
    if (update.type === 'status') setStatus(update.loggedIn, update.secret);
    editor.receive(update);
  }
}

function setStatus(isIn: boolean, secret: boolean): void {
  commandLine.setStatus(isIn, secret);
  if (isIn === loggedIn) return;
  loggedIn = isIn;
  login.show(!isIn);
  if (isIn) offerTyping();
  else if (document.activeElement === document.body && !hasOnScreenKeyboard()) login.focus();
}

function forgetCharacter(): void {
  loggedIn = undefined;
  commandLine.setStatus(false, false);
  screen.prompt([], true);
  packages.receive('Char.Name', { name: null });
}

function typeClicked(command: string): void {
  commandLine.type(command);
  // A pane may also type with no click, and then it must not take the focus from where it is.
  if (!document.activeElement?.closest('#side, #output, #prompt')) return;
  drawer.show(false);
  offerTyping();
}

function offerTyping(): void {
  if (!hasOnScreenKeyboard()) commandLine.focus();
}

/** The plugins' panes are known only while the server is up. */
async function loadExtras(): Promise<void> {
  const site = await loadSite();
  if (site) login.offer(site);
  if (site?.up) for (const address of site.panes) side.load(address);
  else setTimeout(() => void loadExtras(), SITE_RETRY_MS);
}

new Search(screen.scrollback, offerTyping);
stayAboveKeyboard();
side.addBuiltIns([gaugesPane], [mapPane, herePane]);
packages.on('Char.Name', ({ name }) => (byId('character').textContent = name));
packages.on('Char.Name', ({ name }) => editor.setCharacter(name));
byId('save').addEventListener('click', () => screen.scrollback.save());
byId('new-output').addEventListener('click', offerTyping);
byId('banner-action').addEventListener('click', () => {
  // The portal does not repeat a status that has not changed.
  login.show(loggedIn === false);
  session.connect();
});
byId('output').addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  // After a click in the output, typing carries on in the command line.
  if (/^\S$/u.test(key) && !ctrlKey && !metaKey) commandLine.focus();
});

let resizing: ReturnType<typeof setTimeout> | undefined;
new ResizeObserver(() => {
  clearTimeout(resizing);
  resizing = setTimeout(() => session.resized(), RESIZE_PAUSE_MS);
}).observe(screen.scrollback.view);

session.connect();
void loadExtras();
