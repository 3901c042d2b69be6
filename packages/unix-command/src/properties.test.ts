import { jest } from '@jest/globals';
import fc from 'fast-check';
import { Command, Refusal, styled } from 'mudlark';
import { ArgumentParser } from 'mudlark/unix-command';

const RUNS = { seed: 1, numRuns: 3000 };
const command = Object.assign(new Command(), { key: 'try' });

const parser = new ArgumentParser()
  .addArgument('first', { nargs: '?' })
  .addArgument('-n', '--number', { type: 'int' })
  .addArgument('-f', { type: 'float', nargs: 2, action: 'append' })
  .addArgument('-t', '--time', { type: 'duration' })
  .addArgument('-j', { type: JSON.parse })
  .addExclusiveGroup((group) =>
    group.addArgument('-v', { action: 'count' }).addArgument('-c', { choices: ['a'] }),
  )
  .addSubcommands('verb', { go: new ArgumentParser().addArgument('rest', { nargs: '*' }) });

const piece = fc.oneof(
  fc.constantFrom(' ', ' -', ' --', ' -n ', ' -f ', ' -t ', ' -j ', ' -c ', ' -v', ' -h', ' go '),
  fc.constantFrom(...'\'"\\=-|1.ahm“”‘’—–', '|r', '|lc', '|lt', '|le', '9'.repeat(400)),
  fc.constantFrom('--version', '$HOME', '@file', '`ls`', '__proto__', 'constructor'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const lines = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''));

function refusalOf(line) {
  try {
    parser.parse(command, line);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** What `work` did to the process. */
function effectsOf(work) {
  const effects = [];
  const note = (what) => () => effects.push(what);
  const { env } = process;
  jest.spyOn(process, 'exit').mockImplementation(note('exit'));
  jest.spyOn(process.stdout, 'write').mockImplementation(note('stdout'));
  jest.spyOn(process.stderr, 'write').mockImplementation(note('stderr'));
  jest.spyOn(console, 'log').mockImplementation(note('console'));
  process.env = new Proxy({}, { get: note('env'), has: note('env'), ownKeys: note('env') });
  try {
    work();
  } finally {
    process.env = env;
    jest.restoreAllMocks();
  }
  return effects;
}

test('no line exits, prints, reads the environment or throws anything but a Refusal', () => {
  const sample = fc.sample(lines, RUNS);

  const effects = effectsOf(() => {
    for (const line of sample) {
      parser.hasFlag(line);
      refusalOf(line);
    }
  });

  expect(effects).toEqual([]);
});

test('no refusal takes a colour or a link from the line', () => {
  const isPlain = (text = '') => styled(text).runs.every((run) => Object.keys(run).length === 1);

  fc.assert(
    fc.property(lines, (line) => isPlain(refusalOf(line))),
    RUNS,
  );
});
