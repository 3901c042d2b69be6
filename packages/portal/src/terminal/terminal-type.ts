import type { ColorDepth } from '#text';

/** The colours of a terminal such as `xterm-256color`, or undefined if its name gives no hint. */
export function colorOfTerminal(name: string): ColorDepth | undefined {
  if (/truecolor|direct|24bit|kitty|alacritty/i.test(name)) return 'truecolor';
  if (/256|xterm/i.test(name)) return 'xterm256';
  if (/^(ansi|vt\d|linux|screen|tmux|rxvt)/i.test(name)) return 'ansi';
  return /^dumb/i.test(name) ? 'none' : undefined;
}

/** A name that a client gave for itself, made fit to show. */
export function clientName(claimed: string): string {
  return claimed
    .slice(0, 60)
    .replace(/[^\w .+/()-]/g, '')
    .trim();
}
