// Attribute values as builders type and see them.
import { inspect } from 'node:util';
import JSON5 from 'json5';
import { type DefaultObject, Entity, escapeMarkup, Refusal, StyledText } from '#core';

const MAX_SHOWN = 4_000;
const PYTHON_WORDS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
  ['(', '['],
  [')', ']'],
]);
const TOKEN = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|(-?\d+)(?= *:)|\w+|[()]/g;

/**
 * A number, true, false, null, a quoted string, a [list] or a {table} is read as one, and a #dbref as
 * that object. Anything else is text. Python's way of writing them works too, for old habits.
 */
export function parseValue(text: string, caller: DefaultObject): unknown {
  if (/^#\d+$/.test(text)) return caller.searchAll(text)[0] ?? text;
  // Digits that a number would lose, such as those of a long code, stay as text.
  if (/^-?\d+$/.test(text) && String(Number(text)) !== text) return text;
  // JSON5 has comments, so it would read "5 // of 6" as 5.
  if (!/^[[{("']/.test(text) && /[\s/]/.test(text)) return text;
  // Without a comma, parentheses do not make a tuple.
  if (text.startsWith('(') && !text.includes(',')) return text;
  try {
    return JSON5.parse(fromPython(text));
  } catch (error) {
    if (!/^(\[.*\]|\{.*\})$/.test(text)) return text;
    const why = (error as Error).message.replace(/^JSON5: /, '').replace(/at 1:/, 'at column ');
    throw new Refusal(
      escapeMarkup(
        `That is not a well-formed list or table: ${why}. To store it as text, put it in quotes.`,
      ),
    );
  }
}

/** Rewrites True, False, None, (tuples) and numbers as keys, wherever they are outside quotes. */
function fromPython(text: string): string {
  return text.replace(TOKEN, (token, numberKey?: string) => {
    if (numberKey) return `"${numberKey}"`;
    return PYTHON_WORDS.get(token) ?? token;
  });
}

/** A value as markup that shows it exactly. */
export function showValue(value: unknown): string {
  const shown = typeof value === 'string' ? value : show(value);
  return escapeMarkup(shown.length > MAX_SHOWN ? `${shown.slice(0, MAX_SHOWN)}...` : shown);
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return inspect(value);
  if (value instanceof Entity || value instanceof StyledText) return value.toString();
  if (value instanceof Date) return value.toJSON();
  const pairs = (entries: Iterable<[unknown, unknown]>): string =>
    Array.from(entries, ([key, each]) => `${show(key)}: ${show(each)}`).join(', ');
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value instanceof Set) return `Set [${Array.from(value, show).join(', ')}]`;
  if (value instanceof Map) return `Map {${pairs(value as Map<unknown, unknown>)}}`;
  if (Object.getPrototypeOf(value) === Object.prototype) return `{${pairs(Object.entries(value))}}`;
  return value.toString === Object.prototype.toString
    ? `<${value.constructor.name}>`
    : (value as { toString(): string }).toString();
}
