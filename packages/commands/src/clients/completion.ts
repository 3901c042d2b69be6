import type { Connection, DefaultObject, GamePackages, Json } from '#core';
import { inSight, nameOf } from './feeds.js';

const MAX_COMPLETIONS = 50;
// Names are matched against this many of the last words, so that "red b" can become "red ball".
const MAX_WORDS = 4;

/** Answers `Input.Complete` from the commands, things and help topics that are really at hand. */
export function complete(connection: Connection, data: Json): void {
  const { line } = Object(data) as { line?: unknown };
  if (typeof line !== 'string') return;
  const { game, caller, puppet } = connection;
  const commands = game
    .commandsFor(caller, connection)
    .all()
    .map(({ key }) => key);
  const topics = (): string[] => game.help.topicsFor(caller).map(({ key }) => key);
  const names = /^help\s/i.test(line) ? [...commands, ...topics()] : namesAround(puppet);

  // The longest ending of the line that begins some name is the one that is completed.
  const starts = [...line.matchAll(/[\s=,](?![\s=,])/g)].map(({ index }) => index + 1);
  const tries = [
    finish(line, 0, commands),
    ...starts.slice(-MAX_WORDS).map((at) => finish(line, at, names)),
  ];
  const completions = tries.find((each) => each.length > 0) ?? [];
  connection.oob('Input.Completions', {
    line,
    completions,
  } satisfies GamePackages['Input.Completions']);
}

function namesAround(puppet: DefaultObject | null): string[] {
  if (!puppet) return [];
  const place = puppet.location?.access(puppet, 'view') && puppet.location;
  const near = place ? Object.values(inSight(place, puppet)).flat() : [];
  const carried = puppet.contents.filter((each) => puppet.canSee(each));
  return [...near, ...carried].map((each) => nameOf(each, puppet));
}

function finish(line: string, from: number, names: readonly string[]): string[] {
  const begun = line.slice(from).toLowerCase();
  // "lan" finds "brass lantern" too, as a search for it would.
  const fits = (name: string): boolean =>
    name.startsWith(begun) || (from > 0 && name.includes(` ${begun}`));
  const found = [...new Set(names)].filter((name) => fits(name.toLowerCase()));
  return found
    .sort()
    .slice(0, MAX_COMPLETIONS)
    .map((name) => line.slice(0, from) + name);
}
