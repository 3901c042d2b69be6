// What `&`, `@set` and `@wipe` do, and the functions of the same names.
import type { DefaultObject, StyledText } from '#core';
import type { Frame } from '../evaluator/frame.js';
import { EMPTY } from '../evaluator/values.js';
import { lockByFlags, mayWrite, writeAttribute } from './attribute-writing.js';
import { findAttribute, listAttributes } from './attributes.js';
import { WORK_PER_CHANGE } from './building.js';
import {
  ATTRIBUTE_FLAGS,
  flagNamed,
  FLAGS,
  hasFlag,
  setAttributeFlags,
  setFlag,
  stampCode,
} from './flags.js';
import { requireObject, splitPath } from './locating.js';
import { deny, inherits, isWizard, requireControl } from './rights.js';
import { seal } from './seals.js';

const COULD_BE_CODE = /[$^[%(\\@&]/;

export function store(frame: Frame, object: DefaultObject, name: string, value: StyledText): void {
  frame.meter.spend(WORK_PER_CHANGE + value.plain.length);
  writeAttribute(frame.executor, object, name, value);

  // A guest book must not obey a visitor who signs it `$open:@force me=...`.
  const isData = frame.hasForeignInput === true && COULD_BE_CODE.test(value.plain);
  const found = findAttribute(object, name, false);
  if (!found || found.flags.includes('DATA') === isData) return;
  const others = found.flags.filter((flag) => flag !== 'DATA');
  setAttributeFlags(object, found.name, isData ? [...others, 'DATA'] : others);
}

/** Removes the attributes in `object/pattern`, and gives how many there were. */
export function wipe(frame: Frame, path: string): number {
  const { executor } = frame;
  const [name, pattern = '*'] = splitPath(path);
  const object = requireControl(executor, requireObject(frame, name));
  if (hasFlag(object, 'SAFE') && pattern === '*') deny('That is set SAFE.');
  const doomed = listAttributes(executor, object, pattern).filter((found) =>
    mayWrite(executor, object, found.name),
  );
  for (const found of doomed) store(frame, object, found.name, EMPTY);
  return doomed.length;
}

/** Reads `FLAG !OTHER`. Undefined if any word is not one of `known`. */
function readFlags(text: string, known: readonly string[]): [string, boolean][] | undefined {
  const changes: [string, boolean][] = [];
  for (const word of text.trim().split(/ +/)) {
    const flag = flagNamed(word.replace(/^!/, ''), known);
    if (!flag) return undefined;
    changes.push([flag, !word.startsWith('!')]);
  }
  return changes;
}

/** The three forms of `@set`: flags, `attribute:value`, and flags of `object/attribute`. */
export function applySet(frame: Frame, path: string, setting: StyledText): void {
  const { executor } = frame;
  const [name, attribute] = splitPath(path);
  const object = requireControl(executor, requireObject(frame, name));
  const colon = setting.plain.indexOf(':');
  if (attribute === undefined && colon >= 0) {
    return store(frame, object, setting.plain.slice(0, colon), setting.slice(colon + 1));
  }
  const known = attribute === undefined ? [...FLAGS.keys()] : ATTRIBUTE_FLAGS;
  for (const [flag, isOn] of readFlags(setting.plain, known) ?? deny('No such flag.')) {
    frame.meter.spend(WORK_PER_CHANGE);
    if (attribute !== undefined) setAttributeFlag(executor, object, attribute, flag, isOn);
    // An object controls itself, but may not give itself its owner's full rights.
    else if (flag === 'INHERIT' && isOn && !inherits(executor)) deny();
    else setFlag(object, flag, isOn);
  }
}

function setAttributeFlag(
  executor: DefaultObject,
  object: DefaultObject,
  attribute: string,
  flag: string,
  isOn: boolean,
): void {
  const { name, value, flags } =
    findAttribute(object, attribute, false) ?? deny('No such attribute.');
  const isForWizards = flag === 'WIZARD' || flag === 'HIDDEN';
  if (!mayWrite(executor, object, name) || (isForWizards && !isWizard(executor))) deny();
  const others = flags.filter((each) => each !== flag);
  setAttributeFlags(object, name, isOn ? [...others, flag] : others);
  if (isForWizards) lockByFlags(object, name);
  // Clearing DATA is how an owner says that they have read the text.
  if (flag === 'DATA' && !isOn) {
    stampCode(object);
    seal(object, name, value);
  }
}
