// The public API of `mudlark/unix-command`. Whatever is exported here keeps working in every later
// release.
export type { ArgumentOptions } from './argument.js';
export { ArgumentParser } from './argument-parser.js';
export type { HelpText } from './help.js';
export type { ParseResult } from './parse-line.js';
export { UnixCommand } from './unix-command.js';
