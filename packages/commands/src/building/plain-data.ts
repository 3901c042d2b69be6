// How `set chest/loot[0]["weight"]` reaches into a value. It goes only into lists, maps and plain
// tables, because `[constructor]` must not be a way into the program.
import { Refusal } from '#core';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** What `path` leads to, or undefined. */
export function getInside(root: unknown, path: readonly string[]): unknown {
  return path.reduce(inside, root);
}

/** Changes `root` in place. Undefined removes what is there, and the step `+` adds to a list. */
export function setInside(root: unknown, path: readonly string[], value: unknown): void {
  const container = getInside(root, path.slice(0, -1));
  const step = path.at(-1) ?? '';
  const isThere = inside(container, step) !== undefined;
  if (value === undefined && !isThere) throw new Refusal('There is nothing there to remove.');

  if (Array.isArray(container)) {
    if (step === '+') container.push(value);
    else if (isThere) container.splice(Number(step), 1, ...(value === undefined ? [] : [value]));
    else throw new Refusal(`That list has ${container.length} item(s), counted from 0.`);
  } else if (container instanceof Map) {
    if (value === undefined) container.delete(keyIn(container, step));
    else container.set(keyIn(container, step), value);
  } else if (isPlainObject(container)) {
    if (value === undefined) Reflect.deleteProperty(container, step);
    else container[step] = value;
  } else throw new Refusal('There is no list or table there to reach into.');
}

function inside(container: unknown, step: string): unknown {
  if (Array.isArray(container))
    return /^-?\d+$/.test(step) ? container.at(Number(step)) : undefined;
  if (container instanceof Map) return container.get(keyIn(container, step));
  return isPlainObject(container) && Object.hasOwn(container, step) ? container[step] : undefined;
}

function keyIn(map: Map<unknown, unknown>, step: string): unknown {
  return map.has(Number(step)) ? Number(step) : step;
}
