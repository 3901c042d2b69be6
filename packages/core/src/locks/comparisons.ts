// A lock's arguments are text, and attributes are anything. These are the rules for comparing them.

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** NaN, which fails every comparison, for anything that is not a number or written as one. */
function toNumber(value: unknown): number {
  if (typeof value === 'string') return NUMBER.test(value) ? Number(value) : NaN;
  return ['number', 'bigint', 'boolean'].includes(typeof value) ? Number(value) : NaN;
}

function equals(value: unknown, text: string): boolean {
  if (typeof value === 'boolean' && String(value) === text.toLowerCase()) return true;
  if (value === null) return /^(none|null)$/i.test(text);
  if (typeof value === 'object') return 'dbref' in value && value.dbref === text;
  return value === text || toNumber(value) === toNumber(text);
}

export function compare(value: unknown, text: string, how = 'eq'): boolean {
  if (value === undefined) return false;
  switch (how) {
    case 'eq':
      return equals(value, text);
    case 'ne':
      return !equals(value, text);
    case 'gt':
      return toNumber(value) > toNumber(text);
    case 'ge':
      return toNumber(value) >= toNumber(text);
    case 'lt':
      return toNumber(value) < toNumber(text);
    case 'le':
      return toNumber(value) <= toNumber(text);
    default:
      throw new Error(`compare=${how} is not one of eq, ne, gt, ge, lt and le.`);
  }
}

/** Whether a value counts as set. An empty list, object, Map or Set does not. */
export function isSet(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  if (Array.isArray(value) || value?.constructor === Object) return Object.keys(value).length > 0;
  return Boolean(value);
}
