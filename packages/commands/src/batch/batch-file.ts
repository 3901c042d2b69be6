// Evennia's .ev format. A line that begins with # is a comment, and ends the command before it, so a
// command may run over several lines. `#INSERT name` reads another file in its place.
import path from 'node:path';
import { FileError, isInsideGame, readGameFile } from '../files/game-files.js';

const MAX_BATCH_COMMANDS = 20_000;
const MAX_INSERT_DEPTH = 20;
const MAX_FILES = 1_000;

interface BatchCommand {
  readonly line: string;
  /** Such as `world/town.ev:12`. */
  readonly where: string;
}

/** The commands in a batch file, which is named as a path or in Evennia's way, as `world.town`. */
export function readBatch(root: string, name: string): BatchCommand[] {
  const commands: BatchCommand[] = [];
  let filesRead = 0;

  function read(wanted: string, trail: readonly string[], from: string): void {
    const file = locate(root, wanted, trail.at(-1));
    if (!file)
      throw new FileError(`${from}There is no batch file "${wanted}" in the game's folder.`);
    if (trail.includes(file)) throw new FileError(`${from}${file} would insert itself.`);
    if (trail.length >= MAX_INSERT_DEPTH || ++filesRead > MAX_FILES) {
      throw new FileError(
        `${from}#INSERT goes at most ${MAX_INSERT_DEPTH} deep, and reads at most ${MAX_FILES} files.`,
      );
    }
    let block: string[] = [];
    // The extra comment ends the last command.
    for (const [at, text] of [...readGameFile(root, file).split('\n'), '#'].entries()) {
      if (!text.startsWith('#')) {
        if (block.length > 0 || text.trim()) block.push(text.trimEnd());
        continue;
      }
      const where = `${file}:${at + 1 - block.length}`;
      if (block.length > 0) commands.push({ line: block.join('\n').trim(), where });
      if (commands.length > MAX_BATCH_COMMANDS)
        throw new FileError(`${file}: a batch can have at most ${MAX_BATCH_COMMANDS} commands.`);
      block = [];
      const inserted = /^# *INSERT\s+(\S.*)$/.exec(text.trimEnd())?.[1];
      if (inserted) read(inserted, [...trail, file], `${file}:${at + 1}: `);
    }
  }

  read(name, [], '');
  return commands;
}

function locate(root: string, name: string, inserter: string | undefined): string | undefined {
  const bare = name.replaceAll('\\', '/').replace(/\.ev$/i, '');
  const folders = [...(inserter ? [path.posix.dirname(inserter)] : []), '', 'world'];
  return folders
    .flatMap((folder) =>
      [bare, bare.replaceAll('.', '/')].map((each) => path.posix.join(folder, `${each}.ev`)),
    )
    .find((file) => isInsideGame(root, file));
}
