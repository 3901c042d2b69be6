// Checked by the compiler and never run: a test here fails by not compiling.
import {
  type DefaultAccount,
  type DefaultObject,
  DefaultRoom,
  type Duration,
  MuxCommand,
} from 'mudlark';
import { type ArgumentOptions, ArgumentParser, UnixCommand } from 'mudlark/unix-command';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if the type of `value` is exactly `T`. */
declare function typeOf<Actual>(value: Actual): { is<Wanted>(same: Same<Actual, Wanted>): void };

export class CmdPlant extends UnixCommand {
  key = 'plant';
  help = 'Plant a tree or plant.';
  initParser(parser: ArgumentParser) {
    return parser
      .addArgument('key', { help: 'what to plant' })
      .addArgument('-a', '--age', { type: 'int', default: 1 })
      .addArgument('--hidden', { action: 'storeTrue' });
  }
  func() {
    const { key, age, hidden } = this.opts;
    typeOf(key).is<string>(true);
    typeOf(age).is<number>(true);
    typeOf(hidden).is<boolean>(true);
    // @ts-expect-error -- there is no such option
    void this.opts.height;
    // @ts-expect-error -- help is never among the options
    void this.opts.help;
  }
}

export class CmdSow extends CmdPlant {
  initParser(parser: ArgumentParser) {
    return super
      .initParser(parser)
      .addArgument('--from', { type: 'object', search: { among: this.caller.contents } })
      .addArgument('--bed', { type: (text) => this.find(text).key.length, required: true });
  }
  func() {
    const { age, from, bed } = this.opts;
    typeOf([age, from, bed] as const).is<readonly [number, DefaultObject | undefined, number]>(
      true,
    );
  }
}

export class CmdBank extends UnixCommand<DefaultAccount> {
  initParser(parser: ArgumentParser) {
    return parser
      .addSubcommands(
        'action',
        {
          deposit: new ArgumentParser().addArgument('amount', { type: 'int' }),
          balance: new ArgumentParser().addArgument('--full', { action: 'storeTrue' }),
        },
        { required: true },
      )
      .addArgument('-q', { action: 'storeTrue' });
  }
  func() {
    const { opts } = this;
    typeOf(this.caller).is<DefaultAccount>(true);
    if (this.opts.action === 'deposit') {
      const { amount, q } = this.opts;
      typeOf(amount).is<number>(true);
      typeOf(q).is<boolean>(true);
    }
    // @ts-expect-error -- only a deposit has an amount
    void opts.amount;
    // @ts-expect-error -- there is no such sub-command
    void (opts.action === 'withdraw');
  }
}

const quiet = { action: 'storeTrue' } as const satisfies ArgumentOptions;

export const names = new ArgumentParser()
  .addArgument('new-name')
  .addArgument('-n', quiet)
  .addArgument('-d', '--dry-run', '--pretend', quiet)
  .addArgument('--no-colour', { action: 'storeFalse', dest: 'colour' });
typeOf(names.parsed).is<{ newName: string; n: boolean; dryRun: boolean; colour: boolean }>(true);

export const values = new ArgumentParser()
  .addArgument('--text')
  .addArgument('--float', { type: 'float', required: true })
  .addArgument('--time', { type: 'duration', default: '5m' })
  .addArgument('--room', { type: 'object', search: { typeclass: DefaultRoom }, default: 'here' })
  .addArgument('-p', '--parts', { type: (text) => text.split(',') })
  .addArgument('--finish', { choices: ['matte', 'gloss'], default: 'matte' })
  .addArgument('--coats', { type: 'int', choices: [1, 2], default: null })
  .addArgument('--verbose', { action: 'count', default: 0 })
  .addArgument('--tag', { action: 'append' })
  .addArgument('--zone', { action: 'append', type: 'int', default: [] });
typeOf(values.parsed).is<{
  text: string | undefined;
  float: number;
  time: Duration;
  room: DefaultRoom;
  parts: string[] | undefined;
  finish: 'matte' | 'gloss';
  coats: 1 | 2 | null;
  verbose: number;
  tag: string[] | undefined;
  zone: number[];
}>(true);

export const counts = new ArgumentParser()
  .addArgument('maybe', { nargs: '?' })
  .addArgument('area', { nargs: '?', default: 'here' })
  .addArgument('any', { nargs: '*' })
  .addArgument('some', { nargs: '+', type: 'object' })
  .addArgument('--via', { nargs: 2, type: 'int' })
  .addArgument('--glow', { nargs: '?', const: 'soft', default: 'off' })
  .addArgument('--hum', { nargs: '?', default: 'off' });
typeOf(counts.parsed).is<{
  maybe: string | undefined;
  area: string;
  any: string[];
  some: [DefaultObject, ...DefaultObject[]];
  via: [number, number] | undefined;
  glow: string;
  hum: string | undefined;
}>(true);

export const grouped = new ArgumentParser().addExclusiveGroup((group) =>
  group
    .addArgument('-q', { action: 'storeConst', const: 'low', dest: 'volume', default: 'normal' })
    .addArgument('-l', { action: 'storeConst', const: 'high', dest: 'volume' }),
);
typeOf(grouped.parsed).is<{ volume: 'low' | 'high' | 'normal' }>(true);

export const optional = new ArgumentParser().addSubcommands('verb', { go: new ArgumentParser() });
typeOf(optional.parsed).is<{ verb: 'go' } | { verb: undefined }>(true);

export class CmdRename extends MuxCommand {
  func() {
    const result = names.parse(this);
    // @ts-expect-error -- a line that asks for help has no options
    void result.opts;
    if (result.wantsHelp) return this.msg(result.help);
    typeOf(result.opts.dryRun).is<boolean>(true);
  }
}

// @ts-expect-error -- there is no such type
new ArgumentParser().addArgument('--age', { type: 'integer' });
// @ts-expect-error -- actions are in camelCase
new ArgumentParser().addArgument('--all', { action: 'store_true' });
// @ts-expect-error -- "default" is misspelt
new ArgumentParser().addArgument('-a', '--age', { type: 'int', defualt: 1 });
