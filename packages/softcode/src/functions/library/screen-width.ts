import type { DefaultObject } from '#core';
import { readAttribute } from '../../world/attributes.js';
import { controls } from '../../world/rights.js';
import { toInteger } from '../../evaluator/values.js';
import type { Call } from '../call.js';

const DEFAULT_WIDTH = 80;

/** What a player's CLIENTWIDTH attribute says, or else their client. */
export function screenWidth(call: Call, player: DefaultObject): number {
  const { executor, enactor } = call.frame;
  const stated = toInteger(readAttribute(executor, player, 'CLIENTWIDTH')?.plain ?? '');
  if (stated > 0) return stated;
  // A stranger's real width would give away that they are connected.
  const mayKnow = player === enactor || controls(executor, player);
  return (mayKnow ? player.connections[0]?.capabilities.width : undefined) ?? DEFAULT_WIDTH;
}
