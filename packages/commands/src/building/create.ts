import type { ArgumentParser } from '#unix-command';
import { FlaggedCommand } from './flagged-command.js';

/** Makes things that the caller owns, of the class `typeclasses.object` unless told another. */
export class CmdCreate extends FlaggedCommand {
  override key = 'create';
  override locks = 'cmd:perm(create) or perm(Builder)';
  override switchOptions = ['drop'];
  override help = `
    Make things, in your hands or on the floor.

    Usage:
      create[/drop] <name>[;<alias>...][:<Typeclass>][, <name>...]

    Example:
      create/drop brass lamp;light, red button:Button
  `;

  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('name', { nargs: '+', help: 'what to call it' })
      .addArgument('-a', '--alias', { action: 'append', help: 'another name for it' })
      .addArgument('-n', '--count', { type: 'int', default: 1, help: 'how many to make' })
      .addArgument('-d', '--drop', { action: 'storeTrue', help: 'put it on the floor' })
      .addArgument('--desc', { metavar: 'TEXT', help: 'its description' })
      .addArgument('--type', { metavar: 'TYPECLASS', help: 'its typeclass' });
  }

  protected fromSwitches(): CmdCreate['opts'] {
    return {
      name: [this.args || this.failUsage()],
      alias: undefined,
      count: 1,
      drop: this.hasSwitch('drop'),
      desc: undefined,
      type: undefined,
    };
  }

  override func(): void {
    const { name, alias = [], count, drop, desc, type } = this.opts;
    const blueprints = name
      .join(' ')
      .split(',')
      .map((text) => this.readBlueprint(text, 'object', type));
    this.requireCount(count * blueprints.length);
    for (const blueprint of blueprints) {
      blueprint.aliases.push(...alias);
      const made = Array.from({ length: count }, () =>
        this.build(blueprint, drop ? this.here : this.caller),
      );
      if (desc) for (const thing of made) thing.db.desc = desc;
      this.msg(`Created ${made.map((thing) => this.label(thing)).join(', ')}.`);
    }
  }
}
