import {
  type Actor,
  type AvailableCommands,
  type CommandClass,
  Connection,
  type Message,
  styled,
  StyledText,
  wrap,
} from '#core';
import {
  closeDialog,
  Dialog,
  DIALOG_PRIORITY,
  type DialogInput,
  openDialog,
  RECEIVE,
  sessionOf,
  SLOT,
} from './dialog.js';
import { clickable, joinLines } from './links.js';

const MAX_PAGED_LINES = 10_000;

interface PagerSession {
  pages: StyledText[];
  page: number;
}

const MOVES = ['next', 'previous', 'top', 'end', 'quit'] as const;

type Move = (typeof MOVES)[number];

/**
 * Shows a long text a screenful at a time. An empty line turns the page, and any line that is not for
 * the pager closes it and runs as usual, so nobody is ever stuck in it.
 *
 * @example
 * EvMore.show(this.connection ?? this.caller, chronicle);
 */
export class EvMore extends Dialog {
  override priority: number = DIALOG_PRIORITY.pager;
  /** @internal */
  readonly [SLOT] = 'pager';

  /** Pages to fit each of the reader's clients. A text that fits, or a screen reader's, is just sent. */
  static show(this: new () => EvMore, reader: Actor, message: Message): void {
    const connections = reader instanceof Connection ? [reader] : reader.connections;
    if (connections.length === 0) reader.msg(message);
    for (const connection of connections) {
      const pages = paginate(message, connection);
      if (pages.length === 1) connection.msg(message);
      else
        connection.game.atomic(() => openDialog(this, connection, { pages, page: 0 }).#showPage());
    }
  }

  /** The line under each page but the last. */
  formatFooter(page: number, pages: number): StyledText {
    const links = MOVES.flatMap((move) => [
      ' ',
      clickable(`|w${move.charAt(0)}|n${move.slice(1)}`, move),
    ]);
    return styled(`|x-- Page ${page} of ${pages} --|n`).concat(...links);
  }

  /** Takes the pager's own words. Any other line closes it. */
  override intercept(line: string, commands: AvailableCommands): CommandClass | undefined {
    if (moveFor(line)) return super.intercept(line, commands);
    closeDialog(this);
    return undefined;
  }

  /** @internal */
  [RECEIVE]({ typed }: DialogInput): void {
    const session = sessionOf<PagerSession>(this);
    const move = moveFor(typed);
    if (!session || !move || move === 'quit') {
      closeDialog(this);
      return this.msg('|x-- Stopped --|n');
    }
    const { page, pages } = session;
    session.page = {
      next: page + 1,
      previous: Math.max(0, page - 1),
      top: 0,
      end: pages.length - 1,
    }[move];
    this.#showPage();
  }

  #showPage(): void {
    const { page = 0, pages = [] } = sessionOf<PagerSession>(this) ?? {};
    const isLast = page >= pages.length - 1;
    this.msg(
      joinLines([
        pages[page] ?? '',
        ...(isLast ? [] : [this.formatFooter(page + 1, pages.length)]),
      ]),
    );
    if (isLast) closeDialog(this);
  }
}

function moveFor(line: string): Move | undefined {
  const word = line.trim().toLowerCase() || 'next';
  return MOVES.find((move) => word === move || word === move[0]);
}

function paginate(message: Message, { capabilities }: Connection): StyledText[] {
  const { width, height, screenReader } = capabilities;
  const text =
    typeof message === 'string' || message instanceof StyledText
      ? styled(message)
      : message.render(capabilities);
  const lines = wrap(text, width);
  if (screenReader || lines.length < height) return [text];
  if (lines.length > MAX_PAGED_LINES) {
    lines.splice(
      MAX_PAGED_LINES,
      Infinity,
      styled(`|x-- Cut off at ${MAX_PAGED_LINES} lines --|n`),
    );
  }
  // One line for the footer, and one for what the player types.
  const size = Math.max(1, height - 2);
  return Array.from({ length: Math.ceil(lines.length / size) }, (_, page) =>
    joinLines(lines.slice(page * size, (page + 1) * size)),
  );
}
