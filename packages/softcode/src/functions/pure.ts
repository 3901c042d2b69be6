import type { FunctionTable } from './table.js';

/** The tables of text, lists, numbers, time, patterns, layout and the library. */
export const PURE_TABLES: readonly FunctionTable[] = [];
