import { PURE_TABLES } from './pure.js';
import type { FunctionTable } from './table.js';

export const BUILT_IN_TABLES: readonly FunctionTable[] = [...PURE_TABLES];
