import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import {
  type Environment,
  Language,
  LimitError,
  type Limits,
  print,
  ReadError,
  type Value,
} from '#alisp';
import { SetupError } from '#protocol';

/** Nobody else is waiting on this process, but an endless loop should still end within seconds. */
const ROOMY: Partial<Limits> = { steps: 100e6, memory: 200e6, kept: 50e6, output: 10e6 };
const LONGEST_VALUE = 100_000;

/** `mudlark alisp`: the language alone, with none of a game's operators. */
export class AlispShell {
  readonly #environment: Environment;

  constructor(hasGameLimits: boolean) {
    this.#environment = new Language({ limits: hasGameLimits ? {} : ROOMY }).createEnvironment();
  }

  /** Shows what the file prints, and then its last value. */
  runFile(file: string): void {
    const failure = this.#run(readSource(file));
    if (!failure) return;
    const place = failure.line === undefined ? file : `${file}:${failure.line}`;
    throw new SetupError(`${place}: ${describe(failure.error)}`);
  }

  /** Reads, evaluates and prints until the input ends. */
  async converse(): Promise<void> {
    const isTerminal = process.stdin.isTTY;
    const lines = createInterface({
      input: process.stdin,
      output: isTerminal ? process.stdout : undefined,
    });
    let pending = '';
    let unfinished: Error | undefined;
    let hasFailed = false;
    const ask = (): void => {
      lines.setPrompt(pending ? '  ...> ' : 'alisp> ');
      if (isTerminal) lines.prompt();
    };
    lines.on('SIGINT', () => {
      if (!pending && !lines.line) return lines.close();
      [pending, unfinished] = ['', undefined];
      lines.write(null, { ctrl: true, name: 'e' });
      lines.write(null, { ctrl: true, name: 'u' });
      console.log();
      ask();
    });

    if (isTerminal) console.log('ALisp. Press Ctrl-D to leave.');
    ask();
    for await (const line of lines) {
      pending += `${line}\n`;
      // Text that cannot be read is not run at all, so it is safe to try again with more.
      const error = this.#run(pending)?.error;
      unfinished = error instanceof ReadError && error.isUnfinished ? error : undefined;
      if (!unfinished) pending = '';
      if (error && !unfinished) {
        console.error(describe(error));
        hasFailed = true;
      }
      ask();
    }
    if (unfinished) throw new SetupError(describe(unfinished));
    if (hasFailed && !isTerminal) throw new SetupError('Some expressions failed.');
  }

  #run(source: string): { error: Error; line?: number } | undefined {
    const result = this.#environment.evaluate(source, undefined, { onPrint: console.log });
    return result.ok ? show(result.value) : result;
  }
}

function show(value: Value): { error: Error } | undefined {
  try {
    if (value !== undefined) console.log(print(value, LONGEST_VALUE));
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) return { error };
    throw error;
  }
}

function describe(error: Error): string {
  return `${error.name}: ${error.message}`;
}

/** Windows editors may save UTF-16, which they mark. An unmarked code page cannot be told. */
function readSource(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  if ((encoding === 'utf-8' && !isUtf8(bytes)) || text.includes('\0'))
    throw new SetupError(`${file} is not UTF-8 text. Save it again with that encoding.`);
  return text;
}
