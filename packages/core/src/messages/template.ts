// A message is written once, and filled in for each reader:
//
//   '$You() $conj(hand) {gift} to $you(friend).'
//
//   You hand a rose to Bob.      Ann hands a rose to you.      Ann hands a rose to Bob.
//
// It takes one pass, and what is filled in is never looked at again. So a player's words, passed in
// the mapping, can never be read as a template.
import { closeMarkup, styled, StyledText, type Text } from '#text';
import { recordOf } from '../entities/entity.js';
import { isObject } from '../game/actor.js';
import type { DefaultObject } from '../objects/default-object.js';

type Filling = DefaultObject | Text | number;

/** What each `{name}` in a message stands for. An object is shown by the name its hearer knows. */
export type Mapping = Readonly<Record<string, Filling | ((hearer: DefaultObject) => Filling)>>;

const NAME = /\{(\w+)\}/g;
const NAME_OR_CALL = /\{(\w+)\}|\$(\w+)\(([^()]*)\)/g;

export function fillIn(
  template: string,
  mapping: Mapping,
  hearer: DefaultObject,
  from?: object,
): string {
  const lookUp = (name: string): Filling | undefined => {
    const entry = Object.hasOwn(mapping, name) ? mapping[name] : undefined;
    return typeof entry === 'function' ? entry(hearer) : entry;
  };
  const show = (whole: string, name: string): string => {
    const value = lookUp(name);
    if (value === undefined) return whole;
    return typeof value === 'object' && isObject(value)
      ? value.getDisplayName(hearer)
      : closeMarkup(String(value));
  };
  const who = (name?: string): DefaultObject => {
    const found = name ? lookUp(name) : from;
    if (typeof found === 'object' && isObject(found)) return found;
    throw new Error(
      `The message "${template}" needs an object as ${name ? `mapping.${name}` : '"from"'}.`,
    );
  };

  return template.replace(NAME_OR_CALL, (whole, name?: string, called = '', args = '') => {
    if (name) return show(whole, name);
    const func = recordOf(hearer).engine.inlineFuncs.get(String(called).toLowerCase());
    if (!func) return whole;
    const values = String(args)
      .split(',')
      .map((arg) => arg.trim().replace(NAME, show) || undefined);
    const result = func({ hearer, who }, ...values);
    return /^[A-Z]/.test(String(called)) ? capitalise(result) : result;
  });
}

function capitalise(markup: string): string {
  const [first, ...rest] = styled(markup).runs;
  if (!first) return markup;
  const text = first.text.replace(/^./u, (letter) => letter.toUpperCase());
  return StyledText.fromRuns([{ ...first, text }, ...rest]).toMarkup();
}
