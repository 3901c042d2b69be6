import { dedent, DefaultObject, DefaultRoom, MuxCommand, Refusal } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { ArgumentParser, UnixCommand } from 'mudlark/unix-command';

class CmdPlant extends UnixCommand {
  key = 'plant';
  help = `
    Plant a tree or plant.

    Trees bear |rfruit|n after a year.
      plant orange -a 8
  `;
  initParser(parser) {
    return parser
      .addArgument('key', { help: 'what to plant' })
      .addArgument('-a', '--age', { type: 'int', default: 1, help: 'its age in years' })
      .addArgument('--hidden', { action: 'storeTrue' });
  }
  func() {
    this.caller.ndb.opts = this.opts;
    this.msg(`You plant ${this.opts.key}, aged ${this.opts.age}.`);
  }
  atPostCmd() {
    this.caller.ndb.finished = true;
  }
}

const USAGE = 'Usage: plant [-h] [-a AGE] [--hidden] key';

async function setUp(Command = CmdPlant, options = {}) {
  const game = await testGame({ plugins: [{ name: 'test', commands: [Command] }] });
  return { game, ann: game.player('Ann', options) };
}

const probe = (initParser) =>
  class extends UnixCommand {
    key = 'probe';
    initParser(parser) {
      return initParser(parser, this);
    }
    func() {
      this.caller.ndb.opts = this.opts;
    }
  };

test('func gets the options, with no help among them', async () => {
  const { ann } = await setUp();

  expect(await ann.type('plant "old oak" -a8')).toBe('You plant old oak, aged 8.');
  expect(ann.character.ndb.opts).toStrictEqual({ key: 'old oak', age: 8, hidden: false });
});

test.each(['plant --help', 'plant -h', 'plant oak -a x --hel', 'help plant'])(
  '"%s" shows the help and runs nothing',
  async (line) => {
    const { ann } = await setUp();

    expect(await ann.type(line)).toBe(
      dedent(`
        Plant a tree or plant.

        ${USAGE}

        Arguments:
          key            what to plant

        Options:
          -h, --help     show this help
          -a, --age AGE  its age in years
          --hidden

        Trees bear fruit after a year.
          plant orange -a 8
      `),
    );
    expect(ann.messages[0].runs).toContainEqual({ text: 'fruit', fg: 9 });
    expect(ann.character.ndb.opts).toBeUndefined();
    expect(ann.character.ndb.finished).toBeUndefined();
  },
);

test("help is wrapped to the client's width", async () => {
  const { ann } = await setUp(CmdPlant, { capabilities: { width: 30 } });

  expect(await ann.type('plant -h')).toContain('Usage: plant [-h] [-a AGE]\n');
});

test('-h follows getHelp, and showHelp changes -h alone', async () => {
  const { ann } = await setUp(
    class extends CmdPlant {
      getHelp = () => `Just dig, ${this.caller.key}.`;
      showHelp(help) {
        this.msg(`Psst. ${help}`);
      }
    },
  );

  expect(await ann.type('plant -h')).toBe('Psst. Just dig, Ann.');
  expect(await ann.type('help plant')).toBe('plant\nJust dig, Ann.');
});

test.each([
  ["o'clock", `The quote ' is never closed. For an apostrophe, put the word in "double quotes".`],
  ['', 'You must give <key>.'],
  ['oak elm', '"elm" was not expected there.'],
  ['oak -a', '-a needs a value.'],
  ['oak -a old', '--age must be a whole number, not "old".'],
  ['oak --hiden', 'There is no option "--hiden". Did you mean "--hidden"?'],
  ['oak -hidden', 'There is no option "-hidden". Did you mean "--hidden"?'],
  ['--aeg=3', 'There is no option "--aeg". Did you mean "--age"?'],
  ['oak -x', 'There is no option "-x".'],
  ['oak --h', '"--h" could be any of: --help, --hidden.'],
  ['oak --hidden=yes', '--hidden takes no value.'],
  ['oak\\', 'The line ends in a backslash. Type \\\\ if you mean one.'],
])('"plant %s" gives the cause and the usage', async (args, cause) => {
  const { ann } = await setUp();

  expect(await ann.type(`plant ${args}`)).toBe(`${cause}\n${USAGE}`);
  expect(ann.character.ndb.opts).toBeUndefined();
});

test('failUsage gives the usage line', async () => {
  const { ann } = await setUp(
    class extends CmdPlant {
      func() {
        this.failUsage();
      }
    },
  );

  expect(await ann.type('plant oak')).toBe(USAGE);
});

test('a switch is not taken for a positional', async () => {
  const { ann } = await setUp();

  expect(await ann.type('plant/hidden')).toMatch(/^There is no command/);
});

test.each(['oak -a |r5', 'oak --|r5', 'oak |r5'])('"%s" is echoed as typed', async (args) => {
  const { ann } = await setUp(CmdPlant, { permissions: ['Builder'] });

  expect(await ann.type(`plant ${args}`)).toContain('|r5"');
});

test.each(['|rrose -a 5', '-a 5 |rrose', '"|rrose" -a5', '|rrose -a 5 --hidden'])(
  'the colour in "%s" ends with its word',
  async (args) => {
    const { ann } = await setUp();

    await ann.type(`plant ${args}`);

    expect(ann.character.ndb.opts).toMatchObject({ key: '|rrose|n', age: 5 });
  },
);

test.each(['|""lcquit|""ltme|""le', '\\|\\lcquit\\|\\ltme\\|\\le', "a|'/'b"])(
  'taking the quotes out of %s makes no link or line break',
  async (args) => {
    const { ann } = await setUp();

    expect(await ann.type(`plant ${args}`)).toMatch(/^You plant .*\|.*, aged 1\.$/);
    expect(ann.messages[0].runs.some((run) => run.link)).toBe(false);
  },
);

test('an object is found as the caller would find it', async () => {
  const { game, ann } = await setUp(
    probe((parser) =>
      parser.addArgument('thing', { type: 'object' }).addArgument('--to', {
        type: 'object',
        default: 'here',
        search: { global: true, typeclass: DefaultRoom },
      }),
    ),
  );
  const cellar = game.objects.create(DefaultRoom, { key: 'Cellar' });
  const lamp = game.objects.create(DefaultObject, { key: 'brass lamp', location: game.startRoom });

  await ann.type('probe "brass lamp" --to cellar');
  expect(ann.character.ndb.opts.thing).toBe(lamp);
  expect(ann.character.ndb.opts.to).toBe(cellar);

  await ann.type('probe lamp');
  expect(ann.character.ndb.opts.to).toBe(game.startRoom);

  expect(await ann.type('probe cellar')).toMatch(/^You cannot find "cellar"\.\nUsage: probe/);
});

test('a function type refuses by throwing, and only a Refusal is markup', async () => {
  const type = (text) => {
    if (text === 'no') throw new Refusal('|rNever|n.');
    throw new Error(`${text} is odd.`);
  };
  const { ann } = await setUp(
    probe((parser) => parser.addArgument('word', { type })),
    { permissions: ['Builder'] },
  );

  expect(await ann.type('probe no')).toBe('Never.\nUsage: probe [-h] word');
  expect(await ann.type('probe |gx')).toMatch(/^word cannot be "\|gx": \|gx is odd\.\n/);
});

test('an initParser that forgets to return still works', async () => {
  const { ann } = await setUp(probe((parser) => void parser.addArgument('word')));

  await ann.type('probe hello');

  expect(ann.character.ndb.opts).toEqual({ word: 'hello' });
});

test('a MuxCommand can take flags as well', async () => {
  const flags = new ArgumentParser().addArgument('name').addArgument('-n', { type: 'int' });
  const { ann } = await setUp(
    class extends MuxCommand {
      key = 'mint';
      getHelp() {
        return flags.formatHelp(this.key, { description: 'mint <name> = <count>' });
      }
      func() {
        if (!flags.hasFlag(this.args)) return this.msg(`${this.rhs} ${this.lhs}`);
        const result = flags.parse(this);
        this.msg(result.wantsHelp ? result.help : `${result.opts.n} ${result.opts.name}`);
      }
    },
  );

  expect(await ann.type("mint king's shilling = 2")).toBe("2 king's shilling");
  expect(await ann.type('mint "king\'s shilling" -n2')).toBe("2 king's shilling");
  expect(await ann.type('mint -n 2')).toBe('You must give <name>.\nUsage: mint [-h] [-n N] name');
  expect(await ann.type('mint -h')).toMatch(/^mint <name> = <count>\n\nUsage: mint/);
});
