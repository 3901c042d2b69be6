// A dialog is a cmdset that takes a player's lines for a while: a menu, the pager, the editor. All
// that it knows is in one attribute on whoever holds it, so it is undone with a turn that throws, and
// goes on after a reload as if nothing had happened.
import {
  type Actor,
  type AvailableCommands,
  CmdSet,
  type CmdSetClass,
  Command,
  type CommandClass,
  DefaultObject,
  type Message,
  Refusal,
  type Viewport,
  type StyledText,
} from '#core';

/** Priorities from 1000 up are kept for dialogs. Each of these can be opened over those before it. */
export const DIALOG_PRIORITY = { menu: 1_000, editor: 1_010, pager: 1_020 } as const;

type Slot = keyof typeof DIALOG_PRIORITY;

const category = 'mudlark-dialog';

/** What a dialog keeps. `key` is that of its cmdset, for a dialog that takes its place to remove. */
interface Saved {
  key: string;
}

/** A typed line. Below Builder, `text` has had its links and line breaks made literal. */
export interface DialogInput {
  readonly text: string;
  readonly typed: string;
}

// Symbols, so that no name is taken from the nodes of a menu.
export const SLOT = Symbol('slot');
export const RECEIVE = Symbol('receive');

/** What a menu, an editor and the pager have in common: a cmdset that takes a player's lines. */
export abstract class Dialog extends CmdSet {
  /** Whether it outlasts a reload. For that its class needs a stored name, so export it. */
  persistent = true;

  /** @internal */
  abstract readonly [SLOT]: Slot;

  /** Whoever it is talking to. */
  get caller(): Actor {
    return this.obj;
  }

  /** Tells them something. */
  msg(message: Message): void {
    this.obj.msg(message);
  }

  /** Things offer their cmdsets to those near them, but a dialog is with its holder alone. */
  override when(caller: Actor): boolean {
    return caller === this.obj || !(this.obj instanceof DefaultObject);
  }

  /** Takes every typed line. Return undefined to let one be matched as a command. */
  override intercept(_line: string, _commands: AvailableCommands): CommandClass | undefined {
    return CmdDialogInput;
  }

  /** @internal */
  abstract [RECEIVE](input: DialogInput): void;
}

class CmdDialogInput extends Command<Actor> {
  override key = 'dialog';

  override func(): void {
    (this.cmdset as Dialog)[RECEIVE]({ text: this.rawArgs, typed: this.typedArgs });
  }
}

/** Puts a dialog on `holder`, in place of any other of its kind, and gives the live instance. */
export function openDialog<T extends Dialog>(
  Class: new () => T,
  holder: Actor,
  session: object,
): T {
  const sample = new Class();
  closeSlot(holder, sample[SLOT]);
  holder.attributes.set(sample[SLOT], { ...session, key: sample.key }, { category });
  holder.cmdset.add(Class as unknown as CmdSetClass, { persistent: sample.persistent });
  return holder.cmdset.all().find((set) => set.constructor === Class) as T;
}

/** What the dialog keeps, to be read and changed in place. Undefined once it has closed. */
export function sessionOf<Session>(dialog: Dialog): Session | undefined {
  const saved = dialog.obj.attributes.get(dialog[SLOT], { category, inherit: false }) as
    Saved | undefined;
  return saved?.key === dialog.key ? (saved as Session) : undefined;
}

export function closeDialog(dialog: Dialog): void {
  if (sessionOf(dialog)) closeSlot(dialog.obj, dialog[SLOT]);
  dialog.obj.cmdset.remove(dialog.key);
}

/** For when the player asks to leave: a fault in `close` is undone and logged, and they still get out. */
export function quitDialog(dialog: Dialog, close: () => void): void {
  try {
    dialog.game.atomic(close);
  } catch (err) {
    if (err instanceof Refusal) throw err;
    dialog.game.log.error({ err }, `${dialog.key} failed as it closed, and that was undone.`);
    closeDialog(dialog);
    dialog.msg('|rSomething went wrong on the way out, but you have left.|n');
  }
}

export function layout(render: (viewport: Viewport) => StyledText): Message {
  return { render };
}

function closeSlot(holder: Actor, slot: Slot): void {
  const saved = holder.attributes.get(slot, { category, inherit: false }) as Saved | undefined;
  if (saved) holder.cmdset.remove(saved.key);
  holder.attributes.remove(slot, { category });
}
