import { SetupError } from '#protocol';

/** One name, in each of the forms that a starting file needs. */
export interface Name {
  /** `full moon` */
  readonly words: string;
  /** `full-moon`, for files and plugins. */
  readonly kebab: string;
  /** `FullMoon`, for classes. */
  readonly pascal: string;
  /** What players would type. It keeps the hyphens of `full-moon`, and the sign of `+finger`. */
  readonly key: string;
}

const LONGEST = 40;

/**
 * Reads a name however it was typed. The words in `affixes` are ones that will be added anyway, so
 * they are taken off: `CmdHowl` must not become `CmdCmdHowl`.
 */
export function parseName(typed: string, affixes: { prefix?: string; suffix?: string } = {}): Name {
  const whole = typed.normalize().trim().replace(/\.ts$/, '');
  const sign = /^[+@]/.exec(whole)?.[0] ?? '';
  const bare = whole.slice(sign.length);
  const stray = /[^\p{L}\p{M}\d _-]/u.exec(bare)?.[0];
  if (stray) refuse(typed, `it has ${JSON.stringify(stray)}. Use letters, digits, spaces, - and _`);
  if (bare.length > LONGEST) refuse(typed, `it is longer than ${LONGEST} characters`);

  const words = bare
    .split(/[ _-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u)
    .filter(Boolean);
  if (words.length > 1 && words[0]?.toLowerCase() === affixes.prefix) words.shift();
  if (words.length > 1 && words.at(-1)?.toLowerCase() === affixes.suffix) words.pop();
  if (!/^\p{L}/u.test(words[0] ?? '')) refuse(typed, 'it must begin with a letter');

  const lower = words.map((word) => word.toLowerCase());
  return {
    words: lower.join(' '),
    kebab: lower.join('-'),
    pascal: words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(''),
    key: sign + lower.join(/[_-]/.exec(bare)?.[0] ?? ' '),
  };
}

function refuse(typed: string, reason: string): never {
  throw new SetupError(`${JSON.stringify(typed)} cannot be a name: ${reason}.`);
}
