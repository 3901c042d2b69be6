import { DefaultAccount, type DefaultObject, type Entity, escapeMarkup } from '#core';
import { limited } from '../wording/lists.js';
import { markOf } from '../world/world-ids.js';
import { AttributeCommand } from './attribute-command.js';
import { isReserved, joinCategory, visibleTags } from './categories.js';
import { showValue } from './values.js';

type Facts = [label: string, values: readonly (string | null | undefined)[]][];

/** Shows an object or an account, but for attributes that the caller may not read. */
export class CmdExamine extends AttributeCommand {
  override key = 'examine';
  override aliases = ['ex', 'exam'];
  override locks = 'cmd:perm(examine) or perm(Builder)';
  override switchOptions = ['account', 'object'];
  override help = `
    Show all that is stored about something.

    Usage:
      examine [<thing>[/<attribute>...]]
      examine *<account>
  `;

  override func(): void {
    const text = this.switches.includes('account') ? this.args.replace(/^\*?/, '*') : this.args;
    const { obj, slots } = this.findSlots(text || 'here');
    if (obj !== this.account) this.requireAccess(obj, 'examine');
    if (slots.length === 0) {
      const facts: Facts =
        obj instanceof DefaultAccount
          ? [['Characters', obj.characters.map((each) => this.label(each))]]
          : this.#placeFacts(obj);
      return this.#show(obj, facts);
    }
    for (const slot of slots) {
      const value = obj.attributes.get(this.requireSlot(slot, 'read').key, slot);
      this.msg(
        value === undefined
          ? `${this.slotLabel(slot)} is not set.`
          : `${this.slotLabel(slot)} = ${showValue(value)}`,
      );
    }
  }

  #placeFacts(obj: DefaultObject): Facts {
    const labels = (objects: readonly (DefaultObject | null)[]): string[] => {
      const { shown, note } = limited(
        objects.filter((each) => each !== null).filter((each) => this.caller.canSee(each)),
        50,
      );
      return [...shown.map((each) => this.label(each)), note];
    };
    return [
      ['World id', [escapeMarkup(markOf(obj)?.id ?? '')]],
      ['Played by', [obj.account?.key]],
      ['Location', labels([obj.location])],
      ['Home', labels([obj.home])],
      ['Leads to', labels([obj.destination])],
      ['Exits', labels(obj.exits)],
      ['Contents', labels(obj.contents.filter((each) => !each.isExit))],
    ];
  }

  #show(entity: DefaultObject | DefaultAccount, own: Facts): void {
    const named = (other: Entity | null): string | undefined =>
      other ? `${String(other)}|n` : undefined;
    const plain = (texts: readonly string[]): string[] => texts.map(escapeMarkup);
    const ownLocks = entity.locks.all().filter(({ isDefault }) => !isDefault);
    const facts: Facts = [
      ['Typeclass', plain([entity.typeclass])],
      ['Aliases', plain(entity.aliases.all())],
      ['Owner', [named(entity.owner)]],
      ['Parent', [named(entity.parent)]],
      ...own,
      ['Permissions', plain(entity.permissions.all())],
      ['Own locks', plain(ownLocks.map(({ type, expression }) => `${type}:${expression}`))],
      ['Tags', plain(visibleTags(entity).map(joinCategory))],
      ['Cmdsets', plain(entity.cmdset.all().map(({ key }) => key))],
      ['Scripts', entity.scripts.all().map((script) => `${String(script)} ${script.state}`)],
    ];
    const lines = facts.flatMap(([label, values]) =>
      values.some(Boolean) ? `|w${label}:|n ${values.filter(Boolean).join(', ')}` : [],
    );
    const attributes = entity.attributes
      .all()
      .filter(
        ({ key, category }) =>
          !isReserved(category) &&
          entity.attributes.access(key, this.caller, 'attrread', { category }),
      )
      .map(
        ({ key, category, value }) =>
          `  ${escapeMarkup(joinCategory({ key, category }))} = ${showValue(value)}`,
      );
    const title =
      entity instanceof DefaultAccount ? `The account ${String(entity)}` : this.label(entity);
    const text = [
      `|c${title}|n`,
      ...lines,
      ...(attributes.length > 0 ? ['|wAttributes:|n', ...attributes] : []),
    ];
    this.msg(text.join('\n'));
  }
}
