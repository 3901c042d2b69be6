// How code runs a command that is not softcode's own: `say`, `drop`, an exit or a $-command.

import { type AvailableCommand, DefaultObject, parseCommand, type StyledText } from '#core';
import { evaluate } from '../evaluator/evaluate.js';
import type { Frame } from '../evaluator/frame.js';
import { joinList } from '../evaluator/values.js';
import { matchCommands } from '../queue/rules.js';
import { withinQuota } from '../world/building.js';
import { emitHere } from '../world/emitting.js';
import { deny, exceedsOwner } from '../world/rights.js';
import { findCommand } from './tables.js';

const WORK_PER_COMMAND = 25_000;

/** Each of these runs other commands or JavaScript, or changes rights. A person must type them. */
const FOR_PEOPLE_ONLY = ['js', 'force', 'batchcommands', 'nick', 'perm', 'userpassword'];

const SPEECH = /^(?:(say |")|(pose |:)|;)/i;

export function runOrdinary(code: string, frame: Frame): void {
  const { executor, game, meter } = frame;
  const commands = game.commandsFor(executor);
  const spoken = SPEECH.exec(code);
  // Things do not have the commands of characters, but in softcode anything can speak.
  if (spoken && parseCommand(code, commands).length === 0) {
    return speak(spoken, evaluate(code.slice(spoken[0].length), frame), frame);
  }

  const value = evaluate(code, frame, { keepBraces: true });
  if (value.plain.trim() === '') return;
  meter.spend(WORK_PER_COMMAND + 50 * (executor.location?.contents.length ?? 0));

  // What evaluation gave may fill in a command's arguments, but may name only an exit.
  const named = (line: string, written: string): AvailableCommand[] =>
    parseCommand(line, commands)
      .filter(({ name, command }) => written.toLowerCase().startsWith(name) || isExit(command))
      .map(({ command }) => command);
  const unprefixed = (text: string): string => text.replace(/^[@+&/]+/, '');

  let line = value.toMarkup().trim();
  let found = named(line, code);
  if (found.length === 0) {
    if (
      parseCommand(line, commands).length > 0 ||
      matchCommands(executor, value, frame.hasForeignInput)
    )
      return;
    line = unprefixed(line);
    found = named(line, unprefixed(code));
  }
  if (found.length === 0) return;
  if (exceedsOwner(executor) || found.some(isForPeopleOnly)) deny();
  withinQuota(frame, () => executor.executeCmd(line));
}

function isExit({ obj }: AvailableCommand): boolean {
  return obj instanceof DefaultObject && obj.isExit;
}

/** An account's commands include `unquell`, and softcode's own would evaluate the line again. */
function isForPeopleOnly({ key, obj, secret }: AvailableCommand): boolean {
  const isListed = FOR_PEOPLE_ONLY.includes(key) || findCommand(key) !== undefined;
  return secret || isListed || !(obj instanceof DefaultObject);
}

function speak([, say, pose]: RegExpExecArray, words: StyledText, frame: Frame): void {
  const { executor, meter } = frame;
  if (!say) return emitHere(frame, joinList([executor.key, words], pose ? ' ' : ''));
  meter.spend(WORK_PER_COMMAND);
  const speech = executor.atPreSay(words.toMarkup(), {});
  if (speech) executor.atSay(speech);
}
