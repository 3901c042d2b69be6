import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type GameFolder, SetupError } from '#protocol';
import { templateFolder } from '../game-root.js';
import { GameSurvey } from './game-survey.js';
import { type Kind, overrideStarter, type Starter, STARTERS } from './starter.js';
import { type Files, writeAll } from './write-all.js';

/** `mudlark new`. Gives what to tell the user: what was done, and what is left to do. */
export async function addStarter(
  folder: GameFolder,
  kind: Kind,
  typed: string,
  isOverride: boolean,
): Promise<string> {
  if (isOverride && kind !== 'command') throw new SetupError('--override is only for a command.');
  const game = await GameSurvey.of(folder);
  const starter = (isOverride ? overrideStarter : STARTERS[kind])(typed, game);
  const created = fillIn(starter);
  checkNames(starter, created, game, folder.root);

  const { changed, note } = await registerCommand(starter, game, folder.root);
  writeAll(folder.root, created, changed);
  const first = folder.address('server') ? 'Type "reload" in the game' : 'Start the game';
  return [
    ...[...created.keys()].map((file) => `Wrote ${file}`),
    ...(note ? [note] : []),
    `\n${first}, and try: ${starter.tryIt}`,
  ].join('\n');
}

/** The files of a starter's template, with its name in their paths and their text. */
function fillIn({ template, name, replacements }: Starter): Files {
  const forms: Record<string, string> = {
    SampleName: name.pascal,
    'sample-name': name.kebab,
    'sample name': name.words,
    'sample key': name.key,
    ...replacements,
  };
  const samples = new RegExp(Object.keys(forms).join('|'), 'g');
  const fill = (text: string): string => text.replace(samples, (found) => forms[found] ?? found);
  const folder = templateFolder('new', template);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort((a, b) => Number(a.startsWith('test/')) - Number(b.startsWith('test/')));
  return new Map(
    files.map((file) => [fill(file), fill(readFileSync(path.join(folder, file), 'utf8'))]),
  );
}

function checkNames({ classes }: Starter, created: Files, game: GameSurvey, root: string): void {
  const refuse = (reason: string): never => {
    throw new SetupError(`${reason}, so nothing was written. Choose another name.`);
  };
  const imports = [...created.values()].join('').match(/^import \{.*\} from 'mudlark/gm) ?? [];
  for (const className of classes) {
    const rival = game.exportNamed(className);
    if (rival) refuse(`${rival.origin} already exports ${rival.className}`);
    if (imports.some((line) => line.split(/[ ,]/).includes(className)))
      refuse(`${className} is a name of Mudlark's that the new file needs`);
  }
  for (const file of created.keys()) {
    if (existsSync(path.join(root, file))) refuse(`${file} exists already`);
  }
}

/** Works out the edit that puts a starter's command into play, or else tells the user how to. */
async function registerCommand(
  { command }: Starter,
  game: GameSurvey,
  root: string,
): Promise<{ changed: Files; note?: string }> {
  if (!command) return { changed: new Map() };
  const { className, file, set } = command;
  const cmdset = game.cmdset(set);
  if (!cmdset) {
    const note =
      `\nOne step is left. The game exports no ${set} cmdset of its own, so list ${className} ` +
      'under "commands" in a plugin, or add it to a cmdset.';
    return { changed: new Map(), note };
  }

  const relative = path.posix.relative(path.posix.dirname(cmdset.origin), file);
  const from = relative.replace(/^(?!\.)/, './').replace(/\.ts$/, '.js');
  const bytes = readFileSync(path.join(root, cmdset.origin));
  // Loaded only now, because the compiler is large.
  const { addToCmdset } = await import('./add-to-cmdset.js');
  const edited = isUtf8(bytes) && addToCmdset(bytes.toString(), cmdset.className, className, from);
  if (edited) {
    const note = `Added ${className} to ${cmdset.className} in ${cmdset.origin}`;
    return { changed: new Map([[cmdset.origin, edited]]), note };
  }
  const note = [
    `\nOne step is left, since ${cmdset.origin} could not safely be changed for you. Add to it:\n`,
    `  import { ${className} } from '${from}';`,
    `  this.add(${className}); // in atCmdsetCreation() of ${cmdset.className}`,
  ].join('\n');
  return { changed: new Map(), note };
}
