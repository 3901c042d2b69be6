// How a typed line moves a menu from one screen to the next.
import { type Actor, Connection, Refusal, suggest } from '#core';
import { closeDialog, type DialogInput, layout, quitDialog, sessionOf } from '../dialog.js';
import type { EvMenu } from './ev-menu.js';
import { type Input, storableInput, withInput } from './input.js';
import {
  type LooseNode,
  type LooseTarget,
  pageCount,
  type Screen,
  shownOptions,
  type Step,
  toScreen,
  toStep,
} from './screen.js';

type Menu = EvMenu<object, Actor>;

export interface MenuSession {
  state: object;
  screen?: Screen;
  /** Tells each screen from every other, for the functions kept beside it. */
  screenId?: string;
  /** The line that led to the screen, for when its node has to be run again. */
  input?: Input;
}

const MAX_STEPS = 100;

/** Finds a menu's node by name. A text template has nodes that are not methods. */
export const FIND_NODE = Symbol('find node');

// An option's function cannot be saved, so it is kept here until the next screen or the next reload.
const liveTargets = new WeakMap<Actor, { screenId: string; targets: LooseTarget[] }>();

type Reading = { choice: number } | 'quit' | 'look' | 'help' | 'next' | 'previous' | undefined;

/** What a line means on the current screen. */
export function read(menu: Menu, line: string): Reading {
  const screen = sessionOf<MenuSession>(menu)?.screen;
  if (!screen) return 'quit';
  const word = line.trim().toLowerCase();
  const choice = screen.choices.findIndex(({ names }) => names.includes(word));
  if (choice >= 0) return { choice };

  const free = screen.choices.findIndex(({ names }) => names.length === 0);
  const isPaged = pageCount(screen) > 1;
  const offered = {
    quit: menu.autoQuit,
    look: menu.autoLook,
    help: menu.autoHelp,
    next: isPaged,
    previous: isPaged,
  };
  // Where any text is an answer, a single letter is too likely to be one.
  const fits = (name: string): boolean => word === name || (free < 0 && word === name[0]);
  const command = (Object.keys(offered) as (keyof typeof offered)[]).find(
    (name) => offered[name] && fits(name),
  );
  return command ?? (free >= 0 ? { choice: free } : undefined);
}

export function receive(menu: Menu, { text, typed }: DialogInput): void {
  const reading = read(menu, typed);
  const session = sessionOf<MenuSession>(menu);
  const screen = session?.screen;
  if (!screen || reading === 'quit') return quitDialog(menu, () => menu.close());
  if (reading === 'look' || (reading === undefined && !typed.trim())) return show(menu);
  if (reading === 'help') return menu.msg(menu.formatHelp(screen.help));
  if (reading === undefined)
    throw new Refusal(
      `That is not one of the options.${menu.autoLook ? ' Type "look" to see them.' : ''}`,
    );
  if (typeof reading === 'string') {
    screen.page = Math.min(
      Math.max(0, screen.page + (reading === 'next' ? 1 : -1)),
      pageCount(screen) - 1,
    );
    return show(menu);
  }

  const target =
    screen.choices[reading.choice]?.step ?? functionOf(menu, session, screen, reading.choice);
  if (!target || (typeof target !== 'function' && !menu[FIND_NODE](toStep(target)[0]))) {
    // It was there when the screen was made, so the code has been edited since.
    menu.msg('This menu has changed since you opened it. Please begin again.');
    return menu.close();
  }
  const input = { text: screen.secret ? typed : text.trim(), isSecret: screen.secret };
  withInput(menu.caller, input, () =>
    go(menu, typeof target === 'function' ? target(input.text) : target),
  );
}

/** Follows gotos until a method gives a node, and shows that. */
export function go(menu: Menu, first: unknown): void {
  const session = sessionOf<MenuSession>(menu);
  let next = first;
  for (let count = 0; count < MAX_STEPS; count++) {
    // The code that just ran may have closed this menu, or opened another in its place.
    if (!session || sessionOf(menu) !== session) return;
    if (!next) return session.screen ? show(menu) : menu.close();
    const step = toStep(next as Step);
    next = call(menu, step);
    if (isNode(next) && sessionOf(menu) === session) return arrive(menu, session, step, next);
  }
  throw new Error(`The menu ${menu.key} went through ${MAX_STEPS} gotos without reaching a node.`);
}

export function show(menu: Menu, to: Actor = menu.caller): void {
  const screen = sessionOf<MenuSession>(menu)?.screen;
  if (!screen) return;
  const [text, options] = [screen.text, shownOptions(screen)];
  to.msg(layout((viewport) => menu.formatNode(text, options, viewport)));
  const readers = 'connections' in to ? to.connections : [to];
  if (screen.secret) for (const reader of readers) reader.hideNextLine();
}

export function leave(menu: Menu): void {
  if (!sessionOf(menu)) return closeDialog(menu);
  const { caller, cmdOnExit } = menu;
  menu.atExit();
  closeDialog(menu);
  liveTargets.delete(caller);
  const isThere = caller instanceof Connection ? caller.isOpen : !caller.isDeleted;
  if (!cmdOnExit || !isThere) return;
  // An account's `look` is the look of whatever each of its connections is playing.
  const runners = 'characters' in caller ? caller.connections : [caller];
  for (const runner of runners) runner.executeCmd(cmdOnExit);
}

function arrive(menu: Menu, session: MenuSession, step: Step, node: LooseNode): void {
  const { screen, targets } = toScreen(step, node);
  for (const choice of screen.choices) if (choice.step) methodOf(menu, choice.step[0]);
  session.screen = screen;
  session.input = storableInput(menu.caller);
  session.screenId = crypto.randomUUID();
  liveTargets.set(menu.caller, { screenId: session.screenId, targets });
  if (screen.text || screen.choices.length > 0) show(menu);
  if (screen.choices.length === 0) menu.close();
}

/** After a reload the node is run again for its functions alone, and all else that it does is undone. */
function functionOf(
  menu: Menu,
  session: MenuSession,
  screen: Screen,
  choice: number,
): LooseTarget | undefined {
  const live = liveTargets.get(menu.caller);
  if (live && live.screenId === session.screenId) return live.targets[choice];
  if (!menu[FIND_NODE](screen.step[0])) return undefined;

  let rebuilt: ReturnType<typeof toScreen> | undefined;
  try {
    menu.game.atomic(() => {
      const node = withInput(menu.caller, session.input, () => call(menu, screen.step));
      if (isNode(node)) rebuilt = toScreen(screen.step, node);
      throw new Refusal();
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  const [was, now] = [screen.choices[choice], rebuilt?.screen.choices[choice]];
  const isSame = was?.key === now?.key && String(was?.desc) === String(now?.desc);
  return isSame ? rebuilt?.targets[choice] : undefined;
}

function call(menu: Menu, [name, ...args]: Step): unknown {
  const result = methodOf(menu, name).apply(menu, args);
  if (result instanceof Promise)
    throw new TypeError(`The node "${name}" is async. A node cannot pause.`);
  return result;
}

function methodOf(menu: Menu, name: string): (...args: unknown[]) => unknown {
  const method = menu[FIND_NODE](name);
  if (method) return method;
  const [close] = suggest(name, Object.getOwnPropertyNames(Object.getPrototypeOf(menu)));
  throw new Error(
    `The menu ${menu.key} has no node "${name}".${close ? ` Did you mean "${close}"?` : ''}`,
  );
}

function isNode(result: unknown): result is LooseNode {
  return typeof result === 'object' && result !== null && !Array.isArray(result);
}
