// MUSH softcode: a language in which players build from inside the game. See docs/softcode.md.

export type { SoftcodeLimits } from './evaluator/meter.js';
export type { FunctionResult } from './evaluator/values.js';
export type { Call } from './functions/call.js';
export type { FunctionTable, SoftcodeFunction } from './functions/table.js';
export type { SoftcodeOptions } from './options.js';
export { softcode } from './plugin.js';
