import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Program } from '../support/program.js';
import { scratchDir } from '../support/scratch.js';

const BIN = path.resolve(import.meta.dirname, '../../bin/mudlark.js');

function runFile(contents: string | Buffer, ...flags: string[]): Program {
  const dir = scratchDir();
  writeFileSync(path.join(dir, 'a.alisp'), contents);
  return new Program(process.execPath, [BIN, 'alisp', 'a.alisp', ...flags], dir);
}

test.each(['utf8', 'utf16le'])('a file from Windows, in %s, runs', async (encoding) => {
  const source = '\uFEFF(print "café") ; note\r\n(+ 1 2)\r\n';
  expect(await runFile(Buffer.from(source, encoding)).succeeds()).toBe('café\n3\n');
});

test('a failure names the file and the line', async () => {
  expect(await runFile('1\n(while #t)', '--game-limits').fails()).toMatch(
    /^a.alisp:2: limit-exceeded: Stopped after/,
  );
});

test('a file in a legacy code page is refused, not misread', async () => {
  expect(await runFile(Buffer.from('"café"', 'latin1')).fails()).toMatch(/not UTF-8/);
});

test('the REPL takes expressions over several lines, and goes on after an error', async () => {
  const repl = new Program(process.execPath, [BIN, 'alisp'], scratchDir(), {}, { hasInput: true });
  repl.child.stdin.end('(define n\n  2)\n(car n)\n(* n 21)\n');

  expect(await repl.outcome).toEqual({
    code: 1,
    stdout: 'n\n42\n',
    stderr: expect.stringContaining('wrong-type'),
  });
});
