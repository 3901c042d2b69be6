import { spawn } from 'node:child_process';
import { SetupError } from '#protocol';

/** Runs npm and gives what it printed. With `isLoud`, the user watches it instead. */
export function npm(args: readonly string[], cwd: string, isLoud = false): Promise<string> {
  // On Windows npm is a batch file, which only a shell can run.
  const viaShell = process.platform === 'win32';
  if (viaShell && args.some((arg) => /["%]/.test(arg))) {
    return Promise.reject(new SetupError('On Windows, a path given to npm cannot hold " or %.'));
  }
  const stdio = isLoud ? 'inherit' : 'pipe';
  const child = viaShell
    ? spawn(['npm', ...args.map((arg) => `"${arg}"`)].join(' '), { cwd, stdio, shell: true })
    : spawn('npm', args, { cwd, stdio });
  let [output, errors] = ['', ''];
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
  return new Promise((resolve, reject) => {
    child.on('error', (error) => reject(new SetupError(`npm could not be run: ${error.message}`)));
    child.on('close', (code) => {
      if (code === 0) resolve(output);
      else reject(new SetupError(`"npm ${args.join(' ')}" failed.\n${errors}`.trim()));
    });
  });
}

/** Packs a folder, tarball or git URL into `dir`, and gives the file's name and the package's. */
export async function pack(
  source: string,
  dir: string,
): Promise<{ filename: string; name: string; version: string }> {
  const output = await npm(['pack', '--json', '--foreground-scripts=false', '--', source], dir);
  const [packed] = JSON.parse(output) as [{ filename: string; name: string; version: string }];
  return packed;
}
