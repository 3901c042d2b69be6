import type { Command } from 'commander';
import { explode, isMinified, minify, MuxifyError } from '#muxify';
import { messageOf, SetupError } from '#protocol';

export function addMuxify(program: Command): void {
  program
    .command('muxify')
    .description('print a softcode file as lines that a game can run')
    .argument('<file>')
    .option('--explode', 'spread the code over indented lines instead')
    .action(async (file: string, options: { explode?: true }) => {
      const source = await readSource(file);
      try {
        const isReady = options.explode && isMinified(source);
        const code = isReady ? source : minifyAndWarn(source, file);
        if (code) console.log(options.explode ? explode(code) : code);
      } catch (error) {
        if (!(error instanceof MuxifyError)) throw error;
        throw new SetupError(`${file}:${error.line}: ${error.reason}`);
      }
    });
}

async function readSource(file: string): Promise<string> {
  // Loaded only now, so that the other commands start no slower.
  const { readTextFile } = await import('#core');
  try {
    return readTextFile(file);
  } catch (error) {
    throw new SetupError(`Cannot read ${file}. ${messageOf(error)}`);
  }
}

function minifyAndWarn(source: string, file: string): string {
  const { code, warnings } = minify(source);
  for (const { line, message } of warnings) console.error(`${file}:${line}: warning: ${message}`);
  return code;
}
