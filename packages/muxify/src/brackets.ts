const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** `\` and `%` make the next character plain text. */
export const isEscape = (character: string): boolean => character === '\\' || character === '%';
export const isCloser = (character: string): boolean => /^[)\]}]$/.test(character);

export interface Brackets {
  /** From the index of each opening bracket to that of its partner. */
  readonly pairs: ReadonlyMap<number, number>;
  /** The first closing bracket that does not fit, or else the last one left open. */
  readonly fault: { readonly index: number; readonly message: string } | undefined;
}

export function matchBrackets(code: string): Brackets {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  let fault: Brackets['fault'];
  for (let index = 0; index < code.length; index++) {
    const character = code.charAt(index);
    if (isEscape(character)) index++;
    else if (CLOSERS[character]) open.push(index);
    else if (isCloser(character)) {
      const partner = open.at(-1);
      const expected = partner === undefined ? undefined : CLOSERS[code.charAt(partner)];
      if (partner !== undefined && character === expected) {
        pairs.set(partner, index);
        open.pop();
      } else {
        const why = expected ? `stands where "${expected}" was expected` : 'closes nothing';
        fault ??= { index, message: `A "${character}" ${why}.` };
      }
    }
  }
  const index = open.at(-1);
  if (index !== undefined) fault ??= { index, message: `A "${code[index]}" is never closed.` };
  return { pairs, fault };
}
