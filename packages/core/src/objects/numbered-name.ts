import pluralize from 'pluralize';
import QuickLRU from 'quick-lru';
import { styled } from '#text';

const ARTICLE = /^(a|an|the|some) /i;
// The noun that takes the plural comes before these: "loaves of bread".
const QUALIFIER = / (of|with|in|for|from) | \(|,/;
const SOUNDS_LIKE_A_VOWEL = /^([aeiou]|hour|heir|honest|honou?r)/;
const SOUNDS_LIKE_A_CONSONANT = /^(uni[^mnd]|u[bkrstv][aeiou]|eu|ewe|one\b|once)/;

// Every `look` names every thing in the room, and English takes dozens of patterns to inflect.
const remembered = new QuickLRU<string, string>({ maxSize: 5_000 });

/** "a coin", "an egg", "3 coins". One thing with a capital or an article of its own is left alone. */
export function numberedName(name: string, count: number): string {
  const key = `${count} ${name}`;
  let numbered = remembered.get(key);
  if (numbered === undefined) remembered.set(key, (numbered = inflect(name, count)));
  return numbered;
}

function inflect(name: string, count: number): string {
  const text = styled(name);
  const { plain } = text;
  if (count === 1) {
    const letters = plain.normalize('NFD');
    const isCommonNoun = /^[a-z]/.test(letters) && !ARTICLE.test(plain);
    const noun = headOf(plain);
    if (!isCommonNoun || pluralize.singular(noun) !== noun) return name;
    const isAn = SOUNDS_LIKE_A_VOWEL.test(letters) && !SOUNDS_LIKE_A_CONSONANT.test(letters);
    return `${isAn ? 'an' : 'a'} ${name}`;
  }
  const plural = pluralOf(plain);
  // The part that the plural shares with the name keeps its colour.
  const start = ARTICLE.exec(plain)?.[0].length ?? 0;
  let shared = 0;
  while (shared < plural.length && plural[shared] === plain[start + shared]) shared++;
  const rest = plural.slice(shared).replaceAll('|', '||');
  return `${count} ${text.slice(start, start + shared).toMarkup()}${rest}`;
}

/** The plural of a plain name, without its article. */
export function pluralOf(name: string): string {
  const bare = name.replace(ARTICLE, '');
  const head = headOf(bare);
  return /[a-z]$/i.test(head) ? pluralize.plural(head) + bare.slice(head.length) : bare;
}

function headOf(name: string): string {
  return name.slice(0, QUALIFIER.exec(name)?.index);
}
