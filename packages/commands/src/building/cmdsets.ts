import { escapeMarkup, type MergeStep } from '#core';
import { EvMore } from '#evmenu';
import { BuildingCommand } from './building-command.js';

/** Explains a merge, for finding out why a command is missing. */
export class CmdCmdSets extends BuildingCommand {
  override key = 'cmdsets';
  override aliases = ['listcmdsets'];
  override locks = 'cmd:perm(cmdsets) or perm(Builder)';
  override switchOptions: string[] = [];
  override help = `
    Show the cmdsets in play, topmost first, and which hid which command.

    Usage:
      cmdsets [<someone>]
  `;

  override func(): void {
    const who = this.args
      ? this.requireAccess(this.findAnywhere(this.args), 'examine')
      : this.caller;
    const steps = this.game.commandsFor(who, who.connections[0]).explain().reverse();
    const shown = steps.filter(
      ({ cmdset: { obj } }) => !('location' in obj) || this.caller.canSee(obj),
    );
    EvMore.show(
      this.connection ?? this.caller,
      [`Cmdsets for ${this.label(who)}:`, ...shown.flatMap((step) => this.#describe(step))].join(
        '\n',
      ),
    );
  }

  #describe({ cmdset, kept, hidden }: MergeStep): string[] {
    const list = (keys: readonly string[]): string => escapeMarkup(keys.toSorted().join(', '));
    const hiders = [...new Set(hidden.map(({ by }) => by))].map((set) => {
      const keys = list(hidden.filter(({ by }) => by === set).map(({ key }) => key));
      return set === cmdset
        ? `  not given (${set.mergeType}): ${keys}`
        : `  hidden by ${escapeMarkup(set.key)}: ${keys}`;
    });
    const heading = `|w${escapeMarkup(cmdset.key)}|n on ${String(cmdset.obj)}|n, priority ${cmdset.priority}, ${cmdset.mergeType}`;
    return [heading, ...(kept.length > 0 ? [`  gives: ${list(kept)}`] : []), ...hiders];
  }
}
