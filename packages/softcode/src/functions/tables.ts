import { branching } from './control/branching.js';
import { evaluation } from './control/evaluation.js';
import { loops } from './control/loops.js';
import { mapping } from './control/mapping.js';
import { PURE_TABLES } from './pure.js';
import type { FunctionTable } from './table.js';
import { attributes } from './world/attributes.js';
import { effects } from './world/effects.js';
import { objects } from './world/objects.js';
import { permissions } from './world/permissions.js';
import { searching } from './world/searching.js';
import { settings } from './world/settings.js';

export const BUILT_IN_TABLES: readonly FunctionTable[] = [
  ...PURE_TABLES,
  branching,
  evaluation,
  loops,
  mapping,
  attributes,
  objects,
  permissions,
  searching,
  effects,
  settings,
];
