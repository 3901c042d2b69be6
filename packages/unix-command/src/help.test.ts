import { dedent, stripMarkup } from 'mudlark';
import { ArgumentParser } from 'mudlark/unix-command';

const door = new ArgumentParser({ description: 'Work a door.' })
  .addArgument('names', { nargs: '+', metavar: 'door', help: 'left|right' })
  .addExclusiveGroup(
    (group) =>
      group
        .addArgument('-o', '--open', { action: 'storeTrue', help: 'open it as wide as it goes' })
        .addArgument('-l', '--lock', { nargs: '?', metavar: 'a|b', help: 'lock it' }),
    { required: true },
  )
  .addArgument('--speed', { choices: ['slowly', 'quickly'], help: 'how fast' });

const USAGE = 'Usage: door [-h] (-o | -l [a|b]) [--speed {slowly,quickly}] door [door ...]';
const render = (viewport) => door.formatHelp('door').render(viewport);

test('bars in the generated text are not colour', () => {
  expect(stripMarkup(door.formatUsage('door'))).toBe(USAGE);
  expect(render({ width: 78 }).runs).toEqual([{ text: expect.stringContaining(USAGE) }]);
});

test('a narrow window breaks the usage between its parts, and hangs the meanings', () => {
  expect(render({ width: 40 }).plain).toBe(
    dedent(`
      Work a door.

      Usage: door [-h] (-o | -l [a|b])
                  [--speed {slowly,quickly}]
                  door [door ...]

      Arguments:
        door              left|right

      Options:
        -h, --help        show this help
        -o, --open        open it as wide as
                          it goes
        -l, --lock [a|b]  lock it
        --speed {slowly,quickly}
                          how fast
    `),
  );
});

test('no line is ever wider than the window', () => {
  for (let width = 1; width <= 80; width++) {
    expect(render({ width }).width).toBeLessThanOrEqual(width);
  }
});

test('a screen reader gets whole lines and no padding', () => {
  expect(render({ width: 20, screenReader: true }).plain.split('\n')).toEqual(
    expect.arrayContaining([USAGE, '  -o, --open: open it as wide as it goes']),
  );
});

test('sub-commands are listed with their descriptions', () => {
  const help = new ArgumentParser().addSubcommands('verb', { door }).formatHelp('use');

  expect(help.render({ width: 78 }).plain).toContain(
    'Usage: use [-h] [{door} ...]\n\nSub-commands:\n  door        Work a door.',
  );
});
