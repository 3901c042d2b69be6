import { Command, CommanderError } from 'commander';
import { codeOf, messageOf, SetupError, VERSION } from '#protocol';
import { addAlisp } from './commands/alisp.js';
import { addBackup } from './commands/backup.js';
import { addBench } from './commands/bench.js';
import { addCheck } from './commands/check.js';
import { addInit } from './commands/init.js';
import { addLogs } from './commands/logs.js';
import { addMuxify } from './commands/muxify.js';
import { addNew } from './commands/new.js';
import { addReload } from './commands/reload.js';
import { addResetPassword } from './commands/reset-password.js';
import { addRestore } from './commands/restore.js';
import { addStart } from './commands/start.js';
import { addStatus } from './commands/status.js';
import { addStop } from './commands/stop.js';
import { addTest } from './commands/test.js';
import { addUpgrade } from './commands/upgrade.js';
import { addWorld } from './commands/world.js';
import { currentGame, templateFolder } from './game-root.js';

/** The folder of the basic template, for another template to be laid over. */
export const BASIC_TEMPLATE: string = templateFolder('basic');

/**
 * The `mudlark` program. A project built on Mudlark extends it to make a launcher of its own.
 *
 * @example
 * class SpaceLauncher extends Launcher {
 *   name = 'spacemud';
 *   templates = { space: [BASIC_TEMPLATE, '/path/to/my/template'] };
 *   defaultTemplate = 'space';
 *   addCommands(program) {
 *     super.addCommands(program);
 *     program.command('chart').action(() => console.log(this.gameRoot()));
 *   }
 * }
 * process.exitCode = await new SpaceLauncher().run(process.argv.slice(2));
 */
export class Launcher {
  /** What users type to run it. */
  name = 'mudlark';
  /** What `--version` prints. */
  version: string = VERSION;
  /** What `init` can start from. Each is a list of folders, copied one over another. */
  templates: Readonly<Record<string, readonly string[]>> = {
    basic: [BASIC_TEMPLATE],
    showcase: [BASIC_TEMPLATE, templateFolder('showcase')],
  };
  /** The key in `templates` that `init` uses unless given `--template`. */
  defaultTemplate = 'basic';

  /** Adds the subcommands to a commander program. */
  addCommands(program: Command): void {
    addInit(program, this);
    const adders = [
      addStart,
      addStop,
      addReload,
      addStatus,
      addLogs,
      addNew,
      addCheck,
      addTest,
      addBench,
      addWorld,
      addBackup,
      addRestore,
      addUpgrade,
      addResetPassword,
      addAlisp,
      addMuxify,
    ];
    for (const add of adders) add(program);
  }

  /** The folder of the game that the user is in. Ends the command with a message if there is none. */
  gameRoot(): string {
    return currentGame().root;
  }

  /** Runs one command line, and gives its exit code. */
  async run(args: readonly string[]): Promise<number> {
    const program = new Command(this.name).version(this.version).exitOverride();
    this.addCommands(program);
    try {
      await program.parseAsync(args, { from: 'user' });
      return 0;
    } catch (error) {
      if (error instanceof CommanderError) return error.exitCode;
      // An error with a code is the system's, such as a full disk. Anything else is a bug.
      const isExpected = error instanceof SetupError || codeOf(error) !== undefined;
      console.error(isExpected ? messageOf(error) : error);
      return 1;
    }
  }
}
