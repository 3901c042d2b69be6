import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs Node where the user can watch it, and gives whether it succeeded. */
export async function runNode(args: readonly string[], cwd: string): Promise<boolean> {
  const [code] = (await once(
    spawn(process.execPath, args, { cwd, stdio: 'inherit' }),
    'close',
  )) as [number | null];
  return code === 0;
}
