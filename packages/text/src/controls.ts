// A terminal obeys some characters instead of showing them: an escape can repaint another player's
// screen, and a bidi override can reverse what follows it. Joiners are left alone, because emoji
// and several scripts are spelt with them.

/** C0, DEL and C1 but for tab and newline; Unicode's line separators; the bidi controls. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028-\u202e\u2066-\u2069]/gu;
const PLAIN = /^[ -~\n]*$/;

/** Leaves only what a terminal shows, along with tabs and newlines. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  // Mending comes first, or two stray halves either side of a control would join up.
  return text.toWellFormed().replace(UNPRINTABLE, '');
}

/**
 * Makes one harmless line of `text`: control characters go (newlines too), a tab becomes a space,
 * and a lone surrogate becomes U+FFFD.
 */
export function stripControls(text: string): string {
  return printable(text).replaceAll('\n', '').replaceAll('\t', ' ');
}
