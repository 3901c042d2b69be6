import {
  type Actor,
  type AvailableCommands,
  type CommandClass,
  type Connection,
  type DefaultObject,
  type MergeType,
  type Message,
  Refusal,
  stripMarkup,
  styled,
  type StyledText,
  type Text,
  type Viewport,
  wrap,
} from '#core';
import {
  Dialog,
  DIALOG_PRIORITY,
  type DialogInput,
  openDialog,
  RECEIVE,
  sessionOf,
  SLOT,
} from '../dialog.js';
import { clickable, joinLines } from '../links.js';
import { readInput, withInput } from './input.js';
import { FIND_NODE, go, leave, type MenuSession, read, receive, show } from './navigation.js';
import type { ShownOption } from './node.js';

/**
 * A menu is a class whose methods are its nodes. Each gives text and options, and each option names
 * the node that it leads to. `State` is the type of `this.state`, and `Caller` that of `this.caller`.
 *
 * @example
 * export class FerryMenu extends EvMenu<{ ferry: DefaultObject }> {
 *   start(): MenuNode<FerryMenu> {
 *     return { text: 'Cross the river?', options: [{ key: ['yes', 'y'], goto: ['pay', 2] }] };
 *   }
 *   pay(fare: number): MenuNode<FerryMenu> {
 *     this.caller.moveTo(this.state.ferry);
 *     return { text: `That will be ${fare} pence.` }; // no options, so the menu ends
 *   }
 * }
 * FerryMenu.open(character, { ferry });
 */
export abstract class EvMenu<
  State extends object = Record<string, unknown>,
  Caller extends Actor = DefaultObject,
> extends Dialog {
  override priority: number = DIALOG_PRIORITY.menu;
  /** With `Union`, a line that is not an option is an ordinary command. */
  override mergeType: MergeType = 'Replace';
  /** Whether `quit` or `q` leaves the menu. */
  autoQuit = true;
  /** Whether `look` or `l` shows the node again. */
  autoLook = true;
  /** Whether `help` or `h` shows the node's help. */
  autoHelp = true;
  /** A line that is run when the menu closes, or null. */
  cmdOnExit: string | null = 'look';

  /** @internal */
  readonly [SLOT] = 'menu';

  /** Opens this menu at its `start` node, in place of any other menu that `caller` is in. */
  static open<Menu extends EvMenu<object, Actor>>(
    this: new () => Menu,
    caller: Menu['caller'],
    ...[state]: Record<never, never> extends Menu['state']
      ? [state?: Menu['state']]
      : [state: Menu['state']]
  ): void {
    caller.game.atomic(() => {
      const menu = openDialog(this, caller, { state: state ?? {} });
      withInput(caller, undefined, () => go(menu, 'start'));
    });
  }

  /** Whoever it was opened for. */
  override get caller(): Caller {
    return this.obj as Caller;
  }

  /** What the menu remembers from node to node. It is stored, like an attribute, and may hold entities. */
  get state(): State {
    const session = sessionOf<MenuSession>(this);
    if (!session) throw new Error(`The menu ${this.key} has closed, so it has no state.`);
    return session.state as State;
  }

  /** The line that led to the node now running. */
  get input(): string {
    return readInput(this.caller);
  }

  /** The first node. Any node may give a goto instead, to move straight on. */
  abstract start(): unknown;

  /** Leaves the menu. */
  close(): void {
    leave(this);
  }

  /** Undoes what this node has done, says why, and leaves the player where they were. */
  fail(text: string): never {
    throw new Refusal(text);
  }

  /** Called as the menu closes, while it still has its state. */
  atExit(): void {}

  /** Lays out a node for one client. `options` are those on the page that it is at. */
  formatNode(text: Text, options: readonly ShownOption[], viewport: Viewport): StyledText {
    const lines = [text, ...options.map((option) => this.formatOption(option, viewport))];
    return joinLines(lines.filter(Boolean));
  }

  /** Lays out one option: clickable, and wrapped except for a screen reader. */
  formatOption({ key, desc }: ShownOption, { width, screenReader }: Viewport): Text {
    const label = clickable(styled(`|w${key}|n`).concat(desc ? ': ' : '', desc), stripMarkup(key));
    if (screenReader) return label;
    return joinLines(wrap(styled('  ').concat(label), Math.max(width, 20), { indent: 4 }));
  }

  /** The answer to `help`, from the node's own help, which may be empty. */
  formatHelp(help: Text): Message {
    const commands = Object.entries({ look: this.autoLook, quit: this.autoQuit }).filter(
      ([, isOn]) => isOn,
    );
    return (
      help ||
      ['Type one of the options.', ...commands.map(([name]) => `"${name}" works here too.`)].join(
        ' ',
      )
    );
  }

  /** Shows the node again to a player who has come back, without running it. */
  override atConnect(connection: Connection): void {
    show(this, connection);
  }

  /** Takes a line unless it is no option and is meant as a command. */
  override intercept(line: string, commands: AvailableCommands): CommandClass | undefined {
    // A subclass may add commands to the set, such as `say`, which then work beside the options.
    const isCommand = this.mergeType !== 'Replace' || commands.matching(line.trim()).length > 0;
    return read(this, line) === undefined && isCommand
      ? undefined
      : super.intercept(line, commands);
  }

  /** @internal */
  [RECEIVE](input: DialogInput): void {
    receive(this, input);
  }

  /** @internal */
  [FIND_NODE](name: string): ((...args: unknown[]) => unknown) | undefined {
    const method = name in EvMenu.prototype ? undefined : (this as Record<string, unknown>)[name];
    return typeof method === 'function' ? (method as (...args: unknown[]) => unknown) : undefined;
  }
}
