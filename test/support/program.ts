import { type ChildProcess, spawn } from 'node:child_process';
import { Transcript } from './transcript.js';

export type Env = Record<string, string | undefined>;

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** A running program. Its transcript has both of its outputs. */
export class Program extends Transcript {
  readonly child: ChildProcess;
  readonly outcome: Promise<Outcome>;

  constructor(
    command: string,
    args: string[],
    cwd: string,
    env: Env = {},
    { hasInput = false } = {},
  ) {
    super();
    // A developer's own MUDLARK_DATABASE_URL must never reach a test.
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('MUDLARK_'));
    this.child = spawn(command, args, {
      cwd,
      env: { ...Object.fromEntries(inherited), ...env },
      stdio: [hasInput ? 'pipe' : 'ignore', 'pipe', 'pipe'],
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name]?.setEncoding('utf8').on('data', (text: string) => {
        output[name] += text;
        this.add(text);
      });
    }
    this.outcome = new Promise((resolve, reject) => {
      this.child.on('error', reject).on('close', (code) => {
        this.end();
        resolve({ code, ...output });
      });
    });
  }

  /** Gives what it printed, and throws unless it exits with 0. */
  async succeeds(): Promise<string> {
    const { code, stdout } = await this.outcome;
    if (code === 0) return stdout;
    throw new Error(`${this.child.spawnargs.join(' ')} exited with ${code}:\n${this.text}`);
  }

  /** Gives its complaint, and throws unless it exits with 1 and shows no stack. */
  async fails(): Promise<string> {
    const { code, stderr } = await this.outcome;
    if (code === 1 && !/^\s+at /m.test(stderr)) return stderr.trim();
    throw new Error(`${this.child.spawnargs.join(' ')} exited with ${code}:\n${this.text}`);
  }
}
