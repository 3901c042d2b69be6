import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Program } from '../support/program.js';
import { scratchDir } from '../support/scratch.js';

const BIN = path.resolve(import.meta.dirname, '../../bin/mudlark.js');

function muxify(contents: string | Buffer, ...flags: string[]): Program {
  const dir = scratchDir();
  writeFileSync(path.join(dir, 'a.mux'), contents);
  return new Program(process.execPath, [BIN, 'muxify', ...flags, 'a.mux'], dir);
}

test('a file from Windows is minified', async () => {
  const source = Buffer.from('\uFEFF&a me= // note\r\n  café\r\n', 'utf16le');
  expect(await muxify(source).succeeds()).toBe('&a me=café\n');
});

test('--explode spreads a long command', async () => {
  const value = 'a'.repeat(70);
  expect(await muxify(`&a me=${value}`, '--explode').succeeds()).toBe(`&a me=\n  ${value}\n`);
});

test('an error names the file and the line', async () => {
  expect(await muxify('think a\n/* b').fails()).toMatch(/^a.mux:2: This comment is never closed/);
});
