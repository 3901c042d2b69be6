import { Command, DefaultObject } from 'mudlark';
import { CmdSay } from 'mudlark/commands';
import { EvMenu, TemplateMenu } from 'mudlark/evmenu';
import { testGame } from 'mudlark/testing';

const count = (game, name) => (game.db[name] = (game.db[name] ?? 0) + 1);

class Quiz extends EvMenu {
  cmdOnExit = 'farewell';
  start() {
    count(this.game, 'start');
    return {
      text: 'Pick one.',
      help: 'Any will do.',
      options: [
        { desc: 'Name', goto: 'name' },
        { key: ['|gBroken|n', 'b'], goto: 'broken' },
        { desc: 'Numbers', goto: ['numbers', 'No.'] },
        { key: 'end', desc: 'Finish', goto: 'end' },
      ],
    };
  }
  name() {
    count(this.game, 'name');
    return { text: 'Your name?', default: (input) => ((this.state.name = input), 'colour') };
  }
  colour() {
    count(this.game, 'colour');
    this.msg('(A drum roll.)');
    return {
      text: `Colour, ${this.state.name}?`,
      options: [{ key: 'red', goto: () => (count(this.game, 'red'), 'end') }],
    };
  }
  broken() {
    this.state.name = 'wrecked';
    throw new Error('kaput');
  }
  numbers(label) {
    count(this.game, 'numbers');
    const list = Array.from({ length: 5 }, (_, n) => ({
      desc: `${label} ${n + 1}`,
      goto: ['picked', n + 1],
    }));
    return { list, pageSize: 2, options: [{ key: 'back', goto: 'start' }] };
  }
  picked(n) {
    this.state.name = n;
    return 'end';
  }
  end() {
    return { text: `Bye, ${this.state.name ?? this.state.thing?.key}.` };
  }
}

class CmdFarewell extends Command {
  key = 'farewell';
  func() {
    this.msg('[closed]');
  }
}

async function inMenu(Menu = Quiz, options = {}) {
  const game = await testGame({ plugins: [{ name: 'p', commands: [CmdFarewell] }], ...options });
  const ann = game.player('Ann');
  const thing = game.objects.create(DefaultObject, { key: 'statue' });
  await game.run(() => Menu.open(ann.character, { thing }));
  return { game, ann };
}

test('options are numbered unless they have a key, and can be clicked', async () => {
  const { ann } = await inMenu();

  expect(ann.output).toBe('Pick one.\n  1: Name\n  Broken\n  2: Numbers\n  end: Finish');
  const links = ann.messages[0].runs.flatMap(({ link }) => link?.command ?? []);
  expect([...new Set(links)]).toEqual(['1', 'Broken', '2', 'end']);
});

test('look, help and quit work by themselves, and other commands do not', async () => {
  const { game, ann } = await inMenu();

  expect(await ann.type('l')).toMatch('Pick one.');
  expect(await ann.type('help')).toBe('Any will do.');
  expect(await ann.type('say hi')).toMatch('not one of the options');
  expect(await ann.type('q')).toBe('[closed]');
  expect([await ann.type('say hi'), game.db.start, ann.character.attributes.all()]).toEqual([
    'You say, "hi"',
    1,
    [],
  ]);
});

test('each of those can be turned off', async () => {
  class Strict extends Quiz {
    autoQuit = false;
    autoLook = false;
    autoHelp = false;
  }
  const { ann } = await inMenu(Strict);

  for (const line of ['quit', 'look', 'h'])
    expect(await ann.type(line)).toBe('That is not one of the options.');
});

test('a Union menu lets other commands through, and a Replace menu those that it adds', async () => {
  class Open extends Quiz {
    mergeType = 'Union';
  }
  class Chatty extends Quiz {
    atCmdsetCreation() {
      this.add(CmdSay);
    }
  }
  for (const Menu of [Open, Chatty]) {
    const { ann } = await inMenu(Menu);

    expect([await ann.type('say hi'), await ann.type('END')]).toEqual([
      'You say, "hi"',
      'Bye, statue.\n[closed]',
    ]);
  }
});

test.each(['2', 'l', '&x me=1'])('a free-text node receives "%s" as text', async (line) => {
  const { ann } = await inMenu(Quiz, { plugins: [{ name: 'greedy', matchers: [() => true] }] });
  await ann.type('1');

  expect(await ann.type(line)).toMatch(`Colour, ${line}?`);
});

test('answer two nodes, reload twice, answer again: the third node takes it, once', async () => {
  const { game: first, ann } = await inMenu();
  await ann.type('1');
  await ann.type('Zed');

  const game = await (await first.reload()).reload();

  expect(await ann.type('red')).toBe('Bye, Zed.\n[closed]');
  expect({ ...game.db }).toEqual({ start: 1, name: 1, colour: 1, red: 1 });
});

test('after a restart and a reconnect the node is shown again, with no side effect repeated', async () => {
  const { game: first, ann } = await inMenu();
  await ann.type('1');
  await ann.type('Zed');
  await ann.disconnect();

  const game = await first.restart();
  const again = await game.connect();

  expect(await again.type('connect Ann test-password')).toMatch(/\nColour, Zed\?\n {2}red$/);
  expect(game.db.colour).toBe(1);
});

test('paging a list keeps its arguments and its numbers', async () => {
  const { game, ann } = await inMenu();
  expect(await ann.type('2')).toBe('  1: No. 1\n  2: No. 2\n  next: page 2 of 3\n  back');

  await ann.type('n');
  const after = await game.reload();

  expect(await ann.type('next')).toBe('  5: No. 5\n  previous: page 2 of 3\n  back');
  expect([await ann.type('4'), after.db.numbers]).toEqual(['Bye, 4.\n[closed]', 1]);
});

test('a node that throws leaves the player where they were', async () => {
  const { ann } = await inMenu(Quiz, { allowErrors: true });

  expect(await ann.type('b')).toMatch(/^Sorry/);

  expect(await ann.type('end')).toBe('Bye, statue.\n[closed]');
});

test('a menu whose node has gone from the code lets the player out', async () => {
  class Shrunk extends EvMenu {
    key = 'Quiz';
    autoQuit = false;
    start() {}
  }
  const { game, ann } = await inMenu(Quiz, { classes: { Quiz } });
  await game.reload({ classes: { Quiz: Shrunk } });

  expect(await ann.type('1')).toMatch(/^This menu has changed.*\nLimbo/);
});

test('a goto that is misspelt or goes round for ever is an error when the menu opens', async () => {
  class Typo extends Quiz {
    start() {
      return { options: [{ goto: 'start' }, { goto: 'nmae' }] };
    }
    name() {}
  }
  class Loop extends EvMenu {
    start() {
      return 'start';
    }
  }

  await expect(inMenu(Typo)).rejects.toThrow('no node "nmae". Did you mean "name"?');
  await expect(inMenu(Loop)).rejects.toThrow('100 gotos');
});

test('a subclass can lay a node out differently', async () => {
  class Inline extends Quiz {
    formatOption({ key }) {
      return `<${key}>`;
    }
  }

  expect((await inMenu(Inline)).ann.output).toBe('Pick one.\n<1>\n<Broken>\n<2>\n<end>');
});

test('menus work on an account, and before login through a reload', async () => {
  class Login extends EvMenu {
    cmdOnExit = null;
    start() {
      return { text: 'Name?', default: 'password' };
    }
    password() {
      this.state.name = this.input;
      return { text: 'Password?', secret: true, default: 'finish' };
    }
    finish() {
      return { text: `${this.state.name} ${this.input.length}` };
    }
  }
  const game = await testGame();
  const [stranger, ann] = [await game.connect(), game.player('Ann')];
  await game.run(() => [stranger.connection, ann.account].forEach((caller) => Login.open(caller)));
  for (const player of [stranger, ann]) await player.type('Zed');

  await game.reload();

  for (const player of [stranger, ann]) expect(await player.type('a|/b')).toBe('Zed 4');
});

describe('a template', () => {
  const withTemplate = (template) =>
    class Guard extends TemplateMenu {
      cmdOnExit = null;
      template = template;
      check() {
        return this.input === 'swordfish' ? 'inside' : undefined;
      }
    };
  const template = `
    ## NODE start
    The {thing} asks: "Password?"
    ## HELP
    Think of fish.
    ## OPTIONS
    # A comment.
    leave;x: Walk away -> gone
    : Wait: a while -> start
    >: check

    ## NODE inside
    Come in.

    ## NODE gone
  `;

  test.each([
    ['LF', template],
    ['CRLF', template.replaceAll('\n', '\r\n')],
  ])('with %s gives nodes, options and a default that leads to a method', async (_, text) => {
    const { ann } = await inMenu(withTemplate(text));
    const first = 'The statue asks: "Password?"\n  leave: Walk away\n  1: Wait: a while';

    expect([ann.output, await ann.type('cod'), await ann.type('help')]).toEqual([
      first,
      first,
      'Think of fish.',
    ]);
    expect([await ann.type('swordfish'), await ann.type('say in')]).toEqual([
      'Come in.',
      'You say, "in"',
    ]);
  });

  test.each([
    ['Hello', 'Line 1 of the menu'],
    ['## NODE start\n## OPTIONS\nno colon here', 'Line 3 of the menu'],
    ['## NODE start\n## NODE b\n## OPTIONS\nx: nowhere', '"b" leads to "nowhere"'],
    ['## NODE other', 'needs a "## NODE start"'],
  ])('%j is refused', async (text, message) => {
    await expect(inMenu(withTemplate(text))).rejects.toThrow(message);
  });
});

describe('the input of a node', () => {
  class Naming extends EvMenu {
    start() {
      return { text: 'Name?', default: 'confirm', secret: this.state.secret };
    }
    confirm() {
      const name = this.input;
      if (this.state.renames) this.caller.key = name;
      const note = () => void (this.game.db.noted = [name, this.input]);
      return { text: 'Sure?', options: [{ key: 'yes', goto: note }] };
    }
  }
  async function named(state) {
    const game = await testGame();
    const ann = game.player('Ann');
    await game.run(() => Naming.open(ann.character, state));
    await ann.type('Rumpel');
    return { game, ann };
  }

  test('is the same for its functions after a reload', async () => {
    const { game: first, ann } = await named({});
    const game = await first.reload();

    await ann.type('yes');

    expect(game.db.noted).toEqual(['Rumpel', 'yes']);
  });

  test('is still fresh after the node has renamed its caller', async () => {
    const { game, ann } = await named({ renames: true });

    await ann.type('yes');

    expect(game.db.noted).toEqual(['Rumpel', 'yes']);
  });

  test('is never stored if it is secret, so after a reload the player begins again', async () => {
    const { game, ann } = await named({ secret: true });
    expect(JSON.stringify(ann.character.attributes.all())).not.toMatch('Rumpel');
    await game.reload();

    expect(await ann.type('yes')).toMatch('begin again');
  });
});

test('a player can quit a menu whose atExit throws', async () => {
  class Shop extends Quiz {
    atExit() {
      throw new Error('kaput');
    }
  }
  const game = await testGame({ allowErrors: true });
  const ann = game.player('Ann');
  await game.run(() => Shop.open(ann.character));

  await ann.type('quit');

  expect(await ann.type('say free')).toMatch('You say');
});

test('a menu on a thing does not take the lines of those near it', async () => {
  const game = await testGame();
  const ann = game.player('Ann');
  const golem = game.objects.create(DefaultObject, { key: 'golem', location: game.startRoom });
  await game.run(() => Quiz.open(golem));

  expect(await ann.type('say free')).toMatch('You say');
});
