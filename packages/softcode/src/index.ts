export type { FunctionTable, SoftFunction } from './functions/table.js';
