import { symlinkSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { cast, gameFolder } from '../../../../test/support/play.js';

const FILES = {
  'world/town.ev':
    '#INSERT parts.café\n# Then describe it.\n\ndesc A “cosy” place.\n\nIt smells of cake.\n\n#\ncreate/drop bun\n#\ndestroy bun\n#\ncreate/drop cup',
  'world/parts/café.ev': 'dig/teleport Café\n',
};

const SAVED_AS = {
  'UTF-8': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-8 with a BOM': (text) => `\uFEFF${text}`,
  'UTF-16 with a BOM': (text) => iconv.encode(text, 'utf-16'),
  'UTF-16BE without one': (text) => iconv.encode(text, 'utf-16be'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
};

async function run(files, line = 'batchcommands town') {
  const { folder } = gameFolder(files);
  symlinkSync(gameFolder({ 'outside.ev': 'say leaked' }).folder, path.join(folder, 'link'));
  const all = await cast({ folder });
  return { ...all, reply: await all.admin.type(line) };
}

test.each(Object.entries(SAVED_AS))('files saved as %s build the same world', async (_, save) => {
  const { admin, reply } = await run(
    Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)])),
  );

  expect(reply).toMatch(/Ran 5 command\(s\)\.$/);
  expect(await admin.type('look')).toMatch(
    /^Café\(#\d+\)\nA “cosy” place\.\n\nIt smells of cake\.\nYou see: a cup$/,
  );
});

test('a refused command is reported with its line; with /strict it undoes the batch', async () => {
  const files = { 'world/town.ev': 'create cup\n#\n\nxyzzy\n#\ncreate mug' };

  const loose = await run(files);
  const strict = await run(files, 'batchcommands/strict world.town');

  expect([loose.reply, loose.admin.character.contents.length]).toEqual([
    expect.stringMatching(/1 refused, at world\/town\.ev:4\.$/),
    2,
  ]);
  expect([strict.reply, strict.admin.character.contents]).toEqual([
    'world/town.ev:4: "xyzzy" was refused, so nothing was changed.',
    [],
  ]);
});

test.each([
  ['', 'That file has no commands in it.'],
  ['create cup\n#INSERT town', 'world/town.ev:2: world/town.ev would insert itself.'],
  ['#INSERT missing', 'world/town.ev:1: There is no batch file "missing" in the game\'s folder.'],
  [
    '#INSERT link/outside',
    'world/town.ev:1: There is no batch file "link/outside" in the game\'s folder.',
  ],
  [
    iconv.encode('#\nsay привет', 'windows-1251'),
    'world/town.ev: Line 2 is in an unknown encoding. Save the file as UTF-8.',
  ],
  [
    Buffer.from([...Buffer.from('say été\n'), 0xe9]),
    'world/town.ev: Line 2 is in an unknown encoding. Save the file as UTF-8.',
  ],
  [Buffer.from([0x89, 0x50, 0, 0, 0]), 'world/town.ev: It is not a text file.'],
])('the file %j is refused, and nothing is run', async (text, message) => {
  const { admin, reply } = await run({ 'world/town.ev': text });

  expect([reply, admin.character.contents]).toEqual([message, []]);
});

test('a path cannot lead out of the game', async () => {
  const outside = gameFolder({ 'outside.ev': 'say leaked' }).folder;

  for (const name of [`../${path.basename(outside)}/outside`, path.join(outside, 'outside.ev')]) {
    expect((await run({}, `batchcommands ${name}`)).reply).toMatch('There is no batch file');
  }
});

test('a space may come between # and INSERT', async () => {
  const { reply } = await run({ 'world/town.ev': '# INSERT cup', 'world/cup.ev': 'create cup' });

  expect(reply).toMatch(/^Created cup/);
});
