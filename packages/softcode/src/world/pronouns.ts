import type { DefaultObject, Pronouns } from '#core';
import { findAttribute } from './attributes.js';

type Forms = Record<'subjective' | 'objective' | 'possessive' | 'absolute', string>;

const FORMS: Record<Pronouns, Forms> = {
  he: { subjective: 'he', objective: 'him', possessive: 'his', absolute: 'his' },
  she: { subjective: 'she', objective: 'her', possessive: 'her', absolute: 'hers' },
  they: { subjective: 'they', objective: 'them', possessive: 'their', absolute: 'theirs' },
  it: { subjective: 'it', objective: 'it', possessive: 'its', absolute: 'its' },
};

const BY_INITIAL: Partial<Record<string, Pronouns>> = { m: 'he', f: 'she', w: 'she', p: 'they' };

/** By the first letter of `@sex` if that is set, and otherwise as the game has them. */
export function pronounsOf(object: DefaultObject): Forms {
  const initial = findAttribute(object, 'SEX')?.value.plain.charAt(0).toLowerCase();
  return FORMS[initial ? (BY_INITIAL[initial] ?? 'it') : object.getPronouns()];
}
