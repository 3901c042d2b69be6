import { type Actor, type HelpEntry, Refusal } from '#core';
import { EvEditor } from '#evmenu';

/** The editor of `sethelp/edit`. */
export class HelpEditor extends EvEditor<{ entry: HelpEntry | null }, Actor> {
  load(): string {
    return this.state.entry?.db.text ?? '';
  }

  save(text: string): void {
    const { entry } = this.state;
    if (!entry?.access(this.caller, 'edit'))
      throw new Refusal('That topic is gone, or is no longer yours to change.');
    entry.db.text = text;
  }
}
