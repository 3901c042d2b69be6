// Compiled by `npm run check`, and never run.
import { CmdDig } from 'mudlark/commands';
import type { ArgumentParser } from 'mudlark/unix-command';

// A flag that a subclass adds is typed, beside those that it inherits.
export class CmdDigDark extends CmdDig {
  initParser(parser: ArgumentParser) {
    return super.initParser(parser).addArgument('--dark', { action: 'storeTrue' });
  }

  protected fromSwitches() {
    return { ...super.fromSwitches(), dark: false };
  }

  func(): void {
    this.opts.dark satisfies boolean;
    this.opts.exit satisfies string | undefined;
    // @ts-expect-error There is no such flag.
    void this.opts.light;
  }
}
