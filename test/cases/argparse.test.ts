import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ArgumentParser, UnixCommand } from 'mudlark/unix-command';
import { testGame } from 'mudlark/testing';
import { readCases } from './read-cases.js';

const read = (name) => readFileSync(path.resolve(process.env.CASES ?? 'test/cases', name), 'utf8');
const specs = JSON.parse(read('argparse-parsers.json'));

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function addArguments(parser, list = []) {
  for (const { flags, ...given } of list) {
    const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
    if (options.action) options.action = camelCase(options.action);
    if (options.dest) options.dest = camelCase(options.dest);
    if (options.type === 'str') options.type = 'string';
    parser.addArgument(...flags, options);
  }
  return parser;
}

function build(parser, { arguments: list, exclusiveGroups = [], subcommands }) {
  addArguments(parser, list);
  for (const { arguments: members, required } of exclusiveGroups) {
    parser.addExclusiveGroup((group) => addArguments(group, members), { required });
  }
  if (!subcommands) return parser;
  const { dest, parsers, required } = subcommands;
  const built = Object.entries(parsers).map(([name, spec]) => [
    name,
    build(new ArgumentParser(), spec),
  ]);
  return parser.addSubcommands(camelCase(dest), Object.fromEntries(built), { required });
}

const commands = Object.entries(specs).map(
  ([name, spec]) =>
    class extends UnixCommand {
      key = `probe-${name}`;
      initParser(parser) {
        return build(parser, spec);
      }
      showHelp() {
        this.caller.ndb.outcome = 'help';
      }
      func() {
        this.caller.ndb.outcome = this.opts;
      }
    },
);

function inOurTerms(want) {
  if (typeof want === 'string') return want;
  return Object.fromEntries(
    Object.entries(want).map(([name, value]) => [camelCase(name), value ?? undefined]),
  );
}

const game = await testGame({ plugins: [{ name: 'probe', commands }] });
const ann = game.player('Ann', { permissions: ['Builder'] });

test.each(readCases('argparse'))('line $at: $parser $line', async ({ parser, line, want }) => {
  ann.character.ndb.outcome = undefined;

  const reply = await ann.type(`probe-${parser} ${line}`);

  // Only a refusal counts as an error: a crash has no usage line.
  const outcome = ann.character.ndb.outcome ?? (reply.includes('\nUsage: ') ? 'error' : reply);
  expect(outcome).toStrictEqual(inOurTerms(want));
});
