import { type DefaultObject, listOf } from '#core';
import { askYesNo } from '#evmenu';
import type { ArgumentParser } from '#unix-command';
import { limited } from '../wording/lists.js';
import { FlaggedCommand } from './flagged-command.js';
import { isPlayers } from './players.js';

const MAX_RANGE = 10_000;

/** Deletes objects. It asks first, unless forced or run by code. */
export class CmdDestroy extends FlaggedCommand {
  override key = 'destroy';
  override aliases = ['delete', 'del'];
  override locks = 'cmd:perm(destroy) or perm(Builder)';
  override switchOptions = ['force', 'override'];
  override help = `
    Delete things for ever.

    Usage:
      destroy[/force][/override] <thing or #10-#20>[, <thing>...]

    Whatever is inside goes home, and exits into or out of a room go with it.
  `;

  #inRanges = 0;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('things', {
        nargs: '+',
        help: 'what to delete; put a name with spaces in quotes',
      })
      .addArgument('-r', '--recursive', {
        action: 'storeTrue',
        help: 'also what is inside, but for players',
      })
      .addArgument('-n', '--dry-run', { action: 'storeTrue', help: 'only say what would go' })
      .addArgument('-f', '--force', { action: 'storeTrue', help: 'do not ask first' })
      .addArgument('--override', {
        action: 'storeTrue',
        help: "allow deleting a player's character",
      });
  }

  protected fromSwitches(): CmdDestroy['opts'] {
    const [first, ...rest] = this.args.split(',');
    const things: [string, ...string[]] = [first || this.failUsage(), ...rest];
    return {
      things,
      recursive: false,
      dryRun: false,
      force: this.hasSwitch('force'),
      override: this.hasSwitch('override'),
    };
  }

  override func(): void | Promise<void> {
    const { things, recursive, dryRun, force } = this.opts;
    const doomed = new Set(things.flatMap((name) => this.#named(name.trim())));
    // Looping over a Set also visits what is added to it.
    for (const obj of doomed) {
      this.requireDestroyable(obj);
      for (const each of recursive ? obj.contents : [])
        if (!isPlayers(each) && !each.isExit && this.caller.canSee(each)) doomed.add(each);
    }
    if (doomed.size === 0) this.fail('There is nothing in that range.');
    const exits = new Set(
      [...doomed]
        .flatMap((obj) => [...obj.exits, ...obj.entrances])
        .filter((exit) => !doomed.has(exit)),
    );
    const { shown, note } = limited(
      [...doomed, ...exits].filter((obj) => this.caller.canSee(obj)),
      30,
    );
    const more = note ? ['more'] : [];
    const list = listOf([...shown.map((obj) => this.label(obj)), ...more]);

    if (dryRun) return this.msg(`That would destroy ${list}.`);
    // A batch file cannot answer questions.
    if (force || !this.isTyped) return this.#destroy([...doomed]);
    return askYesNo(this, `Destroy ${list}?`).then((isSure) =>
      isSure ? this.#destroy([...doomed]) : this.fail('Nothing was destroyed.'),
    );
  }

  #destroy(doomed: readonly DefaultObject[]): void {
    // Contents first, or they would be sent home only to be deleted there.
    for (const obj of this.opts.recursive ? doomed.toReversed() : doomed) {
      if (obj.isDeleted) continue;
      // Checked again, because the world went on while the question was open.
      const label = this.label(this.requireDestroyable(obj));
      this.msg(obj.delete() ? `Destroyed ${label}.` : `${label} would not be destroyed.`);
    }
  }

  /** Fails unless the caller may destroy it. Asked before the question, and again after it. */
  protected requireDestroyable(obj: DefaultObject): DefaultObject {
    this.requireAccess(obj, 'delete');
    if (obj === this.caller) this.fail('You cannot destroy yourself.');
    if (isPlayers(obj) && !this.opts.override)
      this.fail(
        `${this.label(obj)} is a player's character. If you mean it, use destroy/override.`,
      );
    return obj;
  }

  #named(name: string): DefaultObject[] {
    const [, from, to] = /^#(\d+) *- *#?(\d+)$/.exec(name)?.map(Number) ?? [];
    if (from === undefined || to === undefined) return [this.findAnywhere(name)];
    const length = Math.max(0, to - from + 1);
    this.#inRanges += length;
    if (this.#inRanges > MAX_RANGE)
      this.fail(`Ranges can hold at most ${MAX_RANGE} dbrefs in all.`);
    return Array.from({ length }, (_, at) => this.caller.searchAll(`#${from + at}`)).flat();
  }
}
