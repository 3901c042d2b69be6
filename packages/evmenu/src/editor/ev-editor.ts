import {
  type Actor,
  asTypedBy,
  closeMarkup,
  type Connection,
  type DefaultObject,
  escapeMarkup,
  type MergeType,
  Refusal,
  Table,
} from '#core';
import {
  closeDialog,
  Dialog,
  DIALOG_PRIORITY,
  type DialogInput,
  openDialog,
  quitDialog,
  RECEIVE,
  sessionOf,
  SLOT,
} from '../dialog.js';
import { checkSize, EDITS, takeRange } from './edits.js';

const MAX_UNDO = 20;

// Texts are kept whole, with a line break after each line, which tells no lines from one empty one.
interface EditorSession {
  state: object;
  text: string;
  savedText: string;
  undo: string[];
  redo: string[];
  clipboard: string[];
  /** Added lines are not shown back. */
  isQuiet?: boolean;
}

const toLines = (text: string): string[] => text.split('\n').slice(0, -1);
const fromLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

const OTHER_COMMANDS = [
  [': [<lines>]', 'show the text'],
  [':: [<lines>]', 'show it without numbers, and with its colour codes'],
  ['::: <text>', 'add a line that begins with a colon'],
  [':u  :uu', 'undo, redo'],
  [':UU', 'go back to what was last saved'],
  [':echo', 'stop, or start, showing back the lines that you add'],
  [':w  :wq', 'save, or save and quit'],
  [':q  :q!', 'quit, or quit without saving'],
];

/**
 * A line editor in the manner of Evennia's. Each line typed is added to the text, and lines that begin
 * with a colon are commands. The text outlasts a reload, a restart and a dropped link.
 *
 * @example
 * export class DiaryEditor extends EvEditor<{ diary: DefaultObject }> {
 *   load() { return String(this.state.diary.db.pages ?? ''); }
 *   save(text: string) { this.state.diary.db.pages = text; }
 * }
 * DiaryEditor.open(character, { diary });
 */
export abstract class EvEditor<
  State extends object = Record<string, unknown>,
  Caller extends Actor = DefaultObject,
> extends Dialog {
  override priority: number = DIALOG_PRIORITY.editor;
  override mergeType: MergeType = 'Replace';
  /** False for code: lines are then kept exactly as typed, and are never read as markup. */
  isMarkup = true;

  /** @internal */
  readonly [SLOT] = 'editor';

  /** Opens this editor with what `load` gives. Refuses if `caller` has unsaved text in one already. */
  static open<Editor extends EvEditor<object, Actor>>(
    this: new () => Editor,
    caller: Editor['caller'],
    state: Editor['state'],
  ): void {
    caller.game.atomic(() => {
      if (caller.cmdset.all().some((set) => set instanceof EvEditor && set.#isUnsaved)) {
        throw new Refusal('You have unsaved text in the editor.');
      }
      const editor = openDialog(this, caller, {
        state,
        text: '',
        savedText: '',
        undo: [],
        redo: [],
        clipboard: [],
      });
      const loaded = editor.load();
      editor.#session.text = editor.#session.savedText = loaded && `${loaded}\n`;
      editor.#greet(caller);
    });
  }

  /** Whoever it was opened for. */
  override get caller(): Caller {
    return this.obj as Caller;
  }

  /** What `open` was given. It is stored, like an attribute, and may hold entities. */
  get state(): State {
    return this.#session.state as State;
  }

  /** The text to begin with. */
  abstract load(): string;

  /** Puts the text where it belongs. Throw a Refusal to turn it down; the player keeps their text. */
  abstract save(text: string): void;

  /** Called as the editor closes, while it still has its state. */
  atExit(): void {}

  /** Shows the text again to a player who has come back. */
  override atConnect(connection: Connection): void {
    this.#greet(connection);
  }

  /** @internal */
  [RECEIVE]({ text, typed }: DialogInput): void {
    if (!sessionOf(this)) return closeDialog(this);
    const line = this.isMarkup ? text : typed;
    const [, name, args = ''] = /^:(:{0,2}|[a-zA-Z]+!?)(?: (.*)|\s*)$/.exec(line) ?? [];
    if (name !== undefined && name !== '::') return this.#run(name, args);
    const lines = [...this.#lines, name === undefined ? line : `:${args}`];
    this.#change(lines);
    if (!this.#session.isQuiet) this.msg(this.#numbered(lines.length - 1, lines.length));
  }

  #run(name: string, args: string): void {
    const session = this.#session;
    const context = { lines: this.#lines, args, clipboard: session.clipboard };
    const edit = EDITS.get(name);
    if (edit) {
      const { lines, clipboard } = edit.apply(context);
      if (clipboard) session.clipboard = [...clipboard];
      if (lines) this.#change(this.#defused(this.#fitting(lines)));
      return this.msg(`Done. The text has ${this.#lines.length} line(s).`);
    }
    switch (name) {
      case '':
      case ':': {
        const { from, to } = takeRange(context);
        return this.msg(
          name ? escapeMarkup(context.lines.slice(from, to).join('\n')) : this.#numbered(from, to),
        );
      }
      case 'h':
        return this.msg(helpTable());
      case 'echo':
        session.isQuiet = !session.isQuiet;
        return this.msg(`The lines that you add are ${session.isQuiet ? 'not ' : ''}shown back.`);
      case 'u':
        return this.#travel(session.undo, session.redo, 'undo');
      case 'uu':
        return this.#travel(session.redo, session.undo, 'redo');
      case 'UU':
        this.#change(toLines(session.savedText));
        return this.msg('The text is as it was last saved.');
      case 'w':
      case 'wq':
        this.save(context.lines.join('\n'));
        session.savedText = session.text;
        this.msg('Saved.');
        return name === 'wq' ? this.#quit() : undefined;
      case 'q':
        if (this.#isUnsaved)
          throw new Refusal(
            'You have unsaved changes. Type :wq to save and quit, or :q! to throw them away.',
          );
        return this.#quit();
      case 'q!':
        return this.#quit();
      default:
        throw new Refusal(`The editor has no command :${name}. Type :h for help.`);
    }
  }

  #change(lines: readonly string[]): void {
    const session = this.#session;
    const text = fromLines(this.#fitting(lines));

    session.undo = [...session.undo, session.text].slice(-MAX_UNDO);
    session.redo = [];
    session.text = text;
  }

  /** Refuses lines that pass the limits, before they are joined into a text of that size. */
  #fitting(lines: readonly string[]): readonly string[] {
    const size = lines.reduce((sum, line) => sum + line.length + 1, 0);
    // A text that was loaded over the limit can still be cut down.
    if (size > this.#session.text.length) checkSize(lines.length, size);
    return lines;
  }

  /** Edits can put a link together from harmless pieces, so a changed line counts as typed. */
  #defused(lines: readonly string[]): readonly string[] {
    if (!this.isMarkup) return lines;
    const known = new Set([...this.#lines, ...this.#session.clipboard]);
    return lines.map((line) => (known.has(line) ? line : asTypedBy(line, this.caller)));
  }

  #travel(from: string[], to: string[], verb: string): void {
    const text = from.pop();
    if (text === undefined) throw new Refusal(`There is nothing to ${verb}.`);
    to.push(this.#session.text);
    this.#session.text = text;
    this.msg(`Done. The text has ${this.#lines.length} line(s).`);
  }

  #quit(): void {
    quitDialog(this, () => {
      this.msg('You leave the editor.');
      this.atExit();
      closeDialog(this);
    });
  }

  #greet(to: Actor): void {
    if (!sessionOf(this)) return;
    to.msg(
      `You are in the editor. Type lines to add them, |w:h|n for help, |w:wq|n to save and quit.\n${this.#numbered(0, Infinity)}`,
    );
  }

  #numbered(from: number, to: number): string {
    const show = this.isMarkup ? closeMarkup : escapeMarkup;
    const lines = this.#lines
      .slice(from, to)
      .map((line, at) => `|x${String(from + at + 1).padStart(3)}|n ${show(line)}`);
    return lines.join('\n') || '|x(no text)|n';
  }

  get #lines(): string[] {
    return toLines(this.#session.text);
  }

  get #isUnsaved(): boolean {
    const session = sessionOf<EditorSession>(this);
    return session?.text !== session?.savedText;
  }

  get #session(): EditorSession {
    const session = sessionOf<EditorSession>(this);
    if (!session) throw new Error('The editor has closed.');
    return session;
  }
}

function helpTable(): Table {
  const edits = [...EDITS].map(([name, { usage, help }]) => [`:${name} ${usage}`, help]);
  return new Table({
    headers: ['Command', 'What it does (<lines> is 3, or 3:7)'],
    rows: [...edits, ...OTHER_COMMANDS],
  });
}
