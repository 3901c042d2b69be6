// MUSH softcode: a language in which players build from inside the game. See docs/softcode.md.

export type { Limits } from './evaluator/meter.js';
export type { Call } from './functions/call.js';
export type { FunctionTable, SoftFunction } from './functions/table.js';
export type { SoftcodeOptions } from './options.js';
export { softcode } from './plugin.js';
